import { allTypes, OPEN_DOMAIN } from '@/core/model';
import type { EffectiveSharedProperty } from '@/core/model';
import { addConstraints, hiddenType } from './constraints';
import { Phrase } from './phrase';
import type { Writer } from './writer';

export function printSharedProperty(writer: Writer, property: EffectiveSharedProperty): string {
  const { labels, model } = writer;
  const { name, declaration, domain, ancestors } = property;
  const label = labels.type(name);
  writer.relabelled(name, label);
  const lineage = ancestors.flatMap((ancestor) => model.sharedProperties.get(ancestor) ?? []);
  const inherited = lineage[0]?.domain ?? OPEN_DOMAIN;
  const inheritsIndependence = lineage.some((ancestor) => ancestor.declaration.independent);

  const head = new Phrase(`attribute ${label}`).annotate('abstract', declaration.abstract);
  if (inheritsIndependence) head.comment('constraint', declaration.independent && 'independent');
  else head.annotate('independent', declaration.independent);
  head.define(declaration, label).backfill(declaration);

  const value = new Phrase(`value ${labels.valueType(domain)}`);
  const declared = declaration.constraints;
  addConstraints(writer, {
    path: name,
    declared,
    effective: domain,
    inherited,
    annotated: value,
    commented: head,
  });
  // TypeDB refuses an inherited value type that is given again for nothing.
  const statesValue =
    domain.base !== undefined && (!inherited.base || value.annotations.length > 0);
  if (statesValue) head.comment('type', hiddenType(writer, domain));
  else if (domain.typeName !== inherited.typeName)
    head.comment('type', domain.typeName ?? domain.base);

  const sub = ancestors[0] === undefined ? [] : [new Phrase(`sub ${labels.type(ancestors[0])}`)];
  return writer.statement(head, statesValue ? [...sub, value] : sub, []);
}

/** One attribute for each name and value type that local properties have. */
export function printLocalAttributes(writer: Writer): string[] {
  const { labels, model, standalone } = writer;
  const printed = new Map<string, string>();
  for (const type of allTypes(model)) {
    for (const property of type.properties.values()) {
      const isOwned = standalone
        ? !property.declaration.derived
        : property.declaredOn === type.name;
      const label = isOwned && !property.shared && labels.attributeOf(property);
      if (!label || printed.has(label)) continue;
      writer.relabelled(property.name, label);
      const head = new Phrase(`attribute ${label}`).comment('local', true);
      head.comment('name', label !== property.name && property.name);
      const value = new Phrase(`value ${labels.valueType(property.domain)}`);
      printed.set(label, writer.statement(head, [value], []));
    }
  }
  return [...printed.values()];
}
