import { KIND_LABELS } from '@/core/model';
import type { Definition, Element, ElementKind, Metadata, Model } from '@/core/model';
import { Changes } from './changes';
import type { Comparison } from './comparison';
import type { EditKind, ElementFacts } from './edit';
import { asJson } from './json';
import { compareMetadata, labelInForce, metadataFacts } from './metadata';
import { pairByName } from './pairing';
import type { Pairing } from './pairing';
import type { Side } from './side';
import { Untouched } from './untouched';
import { WALKERS } from './walkers';
import type { Walker } from './walkers/walker';

const KINDS = Object.keys(WALKERS) as ElementKind[];

/** What a subtype does not get from its parent, even if both change alike. */
const NOT_INHERITED: ReadonlySet<EditKind> = new Set([
  'parent_changed',
  'abstract_changed',
  'independent_changed',
  'default_changed',
  'value_map_changed',
]);

function hasParents(elements: ReadonlyMap<string, Element>): boolean {
  for (const element of elements.values()) if ('parent' in element && element.parent) return true;
  return false;
}

/** Parents come before their children. */
function elementsOf(model: Model, kind: ElementKind): ReadonlyMap<string, Element> {
  const resolved =
    (kind === 'objectType' && model.objectTypes) ||
    (kind === 'linkType' && model.linkTypes) ||
    (kind === 'sharedProperty' && model.sharedProperties);
  const declared = model.schema.elements[kind];
  if (!resolved || !hasParents(declared)) return declared;
  const elements = new Map<string, Element>();
  for (const { name, declaration } of resolved.values()) elements.set(name, declaration);
  return elements;
}

function pairElements(sides: Comparison, kind: ElementKind): Pairing<Element> {
  const { before, after, hints, given } = sides;
  const former = before.model.schema.elements[kind];
  const pairing = pairByName<Element>(
    former,
    elementsOf(after.model, kind),
    ({ name, renamedFrom }) => (given ? given.formerElement(kind, name) : renamedFrom?.name),
    (old) => (given ? undefined : old.renamedFrom?.name),
  );
  for (const [{ name: from }, { name: to }] of pairing.pairs) {
    if (from !== to) before.renameElement({ kind, from, to });
  }
  for (const element of pairing.added) {
    hints.doubt(element, { label: KIND_LABELS[kind], former, gone: pairing.removed });
    const members: Definition[] = [
      ...('properties' in element ? element.properties : []),
      ...('roles' in element ? element.roles : []),
    ];
    for (const member of members) {
      hints.doubt(member, { label: `member of \`${element.name}\``, former: new Map(), gone: [] });
    }
  }
  return pairing;
}

function metadataOf({ model }: Side, element: Element): Metadata {
  if (element.kind !== 'sharedProperty') return element.metadata;
  return model.sharedProperties.get(element.name)!.metadata;
}

function compareElement(sides: Comparison, old: Element, next: Element): void {
  const walker: Walker<Element> = WALKERS[next.kind];
  const own = new Changes().compare('element_renamed', old.name, next.name);
  compareMetadata(own, metadataOf(sides.before, old), metadataOf(sides.after, next), () => [
    labelInForce(sides.before.model, old.kind, old),
    labelInForce(sides.after.model, next.kind, next),
  ]);
  const facets = new Changes();
  walker.compare(sides, facets, old, next);
  if (own.found.length + facets.found.length === 0) return;

  const inheritable = new Changes();
  for (const change of facets.found) {
    (NOT_INHERITED.has(change.kind) ? own : inheritable).found.push(change);
  }
  const path = { kind: next.kind, element: next.name };
  const site = { path, beforeRange: old.range, afterRange: next.range };
  sides.log.record(site, own);
  sides.log.record({ ...site, upstream: walker.upstream?.(sides.after.model, next) }, inheritable);
}

function recordUnpaired(sides: Comparison, { added, removed }: Pairing<Element>): void {
  const factsOf = (side: Side, element: Element): ElementFacts => {
    const walker: Walker<Element> = WALKERS[element.kind];
    const definition = asJson(walker.definition(side, element, sides));
    return { metadata: metadataFacts(metadataOf(side, element)), definition };
  };
  for (const element of removed) {
    sides.log.record(
      { path: { kind: element.kind, element: element.name }, beforeRange: element.range },
      new Changes().add('element_removed', factsOf(sides.before, element), null),
    );
  }
  for (const element of added) {
    sides.log.record(
      { path: { kind: element.kind, element: element.name }, afterRange: element.range },
      new Changes().add('element_added', null, factsOf(sides.after, element)),
    );
  }
}

export function compareElements(sides: Comparison): void {
  // Every rename of an element must be known before any mention of one is compared.
  const pairings = new Map(KINDS.map((kind) => [kind, pairElements(sides, kind)]));
  const hasRenames = sides.before.renames.elements.length > 0;
  const untouched = new Untouched();
  for (const pairing of pairings.values()) {
    for (const element of [...pairing.added, ...pairing.removed]) untouched.touch(element);
    for (const [old, next] of pairing.pairs) {
      // After a rename, the same words may mean another element.
      if (hasRenames || !untouched.holds(old, next)) compareElement(sides, old, next);
    }
    recordUnpaired(sides, pairing);
  }
}
