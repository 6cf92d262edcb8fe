import { putElement } from '@/core/model';
import type { Definition, Element, InstanceType, LinkType, ObjectType } from '@/core/model';
import type { Property, Ref, SharedProperty } from '@/core/model';
import { findAnnotation } from './annotations';
import { buildNamed } from './build-named';
import { buildProperty, buildSharedProperty } from './build-properties';
import { buildRole } from './build-roles';
import { Builder } from './builder';
import type { Drafts, ForeignType, TypeDraft } from './drafts';
import { extendForeign } from './foreign';
import { readDefinition, readMetadata } from './metadata';
import type { Reuse } from './reuse';
import { checkShape } from './shapes';
import { checkTypedbRules } from './typedb-rules';

/** The attributes marked `# @local`, which stand for their owners' properties and not for themselves. */
type Templates = Map<TypeDraft, SharedProperty>;

function parentOf(builder: Builder, { parent, sub }: TypeDraft): Ref | undefined {
  return parent && sub && !builder.isReported(parent)
    ? builder.refTo(parent, sub.clause.target)
    : undefined;
}

function definitionOf(builder: Builder, type: TypeDraft): Definition {
  const comments = builder.commentsOf(type);
  const range = type.declaration?.range ?? type.label.range;
  const definition = readDefinition(type.label, range, type.annotations, comments);
  if (type.sub?.annotations.length) {
    const { annotations } = readMetadata([], undefined, type.sub.annotations);
    const { metadata } = definition;
    definition.metadata = { ...metadata, annotations: { ...annotations, ...metadata.annotations } };
  }
  definition.renamedFrom = type.renamedFrom ?? definition.renamedFrom;
  definition.incomplete = type.incomplete || (type.parent && builder.isReported(type.parent));
  return definition;
}

function buildType(builder: Builder, type: TypeDraft, templates: Templates): ForeignType {
  const definition = definitionOf(builder, type);
  const parent = parentOf(builder, type);
  if (type.kind === 'attribute') return buildSharedProperty(builder, type, definition, parent);
  const properties: Property[] = [];
  type.owns?.forEach((owns, attribute) => {
    if (builder.isReported(attribute)) return;
    properties.push(buildProperty(builder, attribute, owns, templates.get(attribute)));
  });
  const comments = builder.commentsOf(type);
  // No spreads: they are several times slower, and a large schema has many thousand types.
  const owner: ObjectType = {
    kind: 'objectType',
    name: definition.name,
    nameRange: definition.nameRange,
    range: definition.range,
    metadata: definition.metadata,
    renamedFrom: definition.renamedFrom,
    incomplete: definition.incomplete,
    parent,
    abstract:
      findAnnotation(type, 'abstract') !== undefined ||
      comments?.one('abstract_type') !== undefined,
    interfaces: comments?.refs('implements') ?? [],
    primaryKey: comments?.refs('primary_key') ?? [],
    properties,
  };
  if (type.kind === 'entity') return owner;
  const roles = [...(type.roles?.values() ?? [])]
    .filter((role) => role.relates)
    .map((role) => buildRole(builder, type, role, role.relates!));
  return Object.assign<InstanceType, Pick<LinkType, 'kind' | 'roles'>>(owner, {
    kind: 'linkType',
    roles,
  });
}

function buildTemplates(builder: Builder): Templates {
  const templates: Templates = new Map();
  for (const type of builder.commented()) {
    if (!type.declaration || !builder.isLocal(type)) continue;
    const template = buildSharedProperty(builder, type, definitionOf(builder, type), undefined);
    templates.set(type, template);
    if (type.sub || template.abstract || template.independent) {
      const message = `\`${type.label.name}\` is \`@local\`, so it cannot have a parent, or be abstract or independent. Remove \`@local\`.`;
      builder.drafts.error('conflicting-definition', message, type.label.range);
    }
  }
  return templates;
}

function add(drafts: Drafts, element: Element): void {
  const other = drafts.schema.elements[element.kind].get(element.name);
  if (!other) return putElement(drafts.schema, element);
  const ref = { name: element.name, range: element.nameRange };
  return drafts.definedElsewhere(ref, other, 'Remove or rename one of them.');
}

/** Each type is checked and built in one visit: in a large schema, reaching it is half the cost. */
export function buildElements(drafts: Drafts, reuse?: Reuse): void {
  const builder = new Builder(drafts);
  const templates = buildTemplates(builder);
  // Labels are distinct, and differ from YAML's names, so only a `# @name` can clash.
  const mayClash = [...builder.commented()].some(
    (type) => builder.nameOf(type) !== type.label.name,
  );
  const put = (element: Element): void =>
    mayClash ? add(drafts, element) : putElement(drafts.schema, element);
  for (const type of drafts.types.values()) {
    const reused = reuse?.(type, builder.nameOf(type));
    if (!reused) {
      checkShape(drafts, type);
      checkTypedbRules(drafts, type);
    }
    if (type.declaration) {
      if (!templates.has(type)) put(reused ?? buildType(builder, type, templates));
    } else if (type.foreign && (type.subject || type.roles)) {
      const additions = buildType(builder, type, templates);
      putElement(drafts.schema, extendForeign(builder, type, type.foreign, additions));
    }
  }
  for (const statements of Object.values(drafts.named)) {
    for (const statement of statements.values()) add(drafts, buildNamed(drafts, statement));
  }
}
