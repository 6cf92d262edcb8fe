import type {
  Backfill,
  Constraints,
  Definition,
  Property,
  Ref,
  SharedProperty,
} from '@/core/model';
import { isOneOf } from '../keywords';
import { findAnnotation } from './annotations';
import { valueTypeRef } from './build-named';
import { cardinalityOf } from './builder';
import type { Builder } from './builder';
import { commentsOf } from './comments';
import type { Comments } from './comments';
import type { Capability, Described, TypeDraft } from './drafts';
import { readMetadata } from './metadata';

const NO_CONSTRAINTS: Constraints = Object.freeze({});
const FLAGS = ['key', 'unique', 'independent'] as const;

function readConstraints(described: Described | undefined, comments?: Comments): Constraints {
  if (!comments && !described?.annotations.length) return NO_CONSTRAINTS;
  const range = findAnnotation(described, 'range');
  const pattern = findAnnotation(described, 'regex')?.values[0] ?? comments?.one('pattern');
  const values = findAnnotation(described, 'values')?.values.slice();
  const [min, max] = [range?.min ?? comments?.one('min'), range?.max ?? comments?.one('max')];
  return pattern || values || min || max ? { pattern, values, min, max } : NO_CONSTRAINTS;
}

function readBackfill(comments: Comments): Backfill {
  for (const value of comments.all('constraint')) {
    if (isOneOf(FLAGS, value.text)) continue;
    comments.refuse('constraint', value, '`key`, `unique` or `independent`', FLAGS);
  }
  const valueMap = comments.pairs('value_map').map(([from, to]) => ({ from, to }));
  return { default: comments.one('default'), valueMap: valueMap.length > 0 ? valueMap : undefined };
}

function hasFlag(
  described: Described,
  comments: Comments | undefined,
  flag: (typeof FLAGS)[number],
): boolean {
  if (findAnnotation(described, flag)) return true;
  return comments !== undefined && comments.all('constraint').some(({ text }) => text === flag);
}

function typeOfAttribute(builder: Builder, attribute: TypeDraft): Ref | undefined {
  const comments = builder.commentsOf(attribute);
  const written = attribute.value?.clause.target ?? comments?.ref('type');
  // Graql's `date` held a time of day too.
  if (attribute.legacy && written?.name === 'date')
    return { name: 'datetime', range: written.range };
  return written && valueTypeRef(builder.drafts, written, comments);
}

export function buildSharedProperty(
  builder: Builder,
  type: TypeDraft,
  definition: Definition,
  parent: Ref | undefined,
): SharedProperty {
  const comments = builder.commentsOf(type);
  const backfill = comments && readBackfill(comments);
  return {
    kind: 'sharedProperty',
    name: definition.name,
    nameRange: definition.nameRange,
    range: definition.range,
    metadata: definition.metadata,
    renamedFrom: definition.renamedFrom,
    incomplete: definition.incomplete,
    parent,
    abstract: findAnnotation(type, 'abstract') !== undefined,
    independent: hasFlag(type, comments, 'independent'),
    type: typeOfAttribute(builder, type),
    constraints: readConstraints(findAnnotation(type, 'regex') ? type : type.value, comments),
    default: backfill?.default,
    valueMap: backfill?.valueMap,
  };
}

/** What is said on a `# @local` attribute holds for each owner that does not say otherwise. */
function localise(
  property: Property,
  template: SharedProperty,
  ownType: Ref | undefined,
): Property {
  const [near, far] = [property.constraints, template.constraints];
  return {
    ...property,
    shared: false,
    type: ownType ?? template.type,
    metadata: { ...template.metadata, ...property.metadata },
    renamedFrom: property.renamedFrom ?? template.renamedFrom,
    default: property.default ?? template.default,
    valueMap: property.valueMap ?? template.valueMap,
    constraints: {
      pattern: near.pattern ?? far.pattern,
      values: near.values ?? far.values,
      min: near.min ?? far.min,
      max: near.max ?? far.max,
    },
  };
}

export function buildProperty(
  builder: Builder,
  attribute: TypeDraft,
  owns: Capability,
  template: SharedProperty | undefined,
): Property {
  const { drafts } = builder;
  const comments = commentsOf(drafts, owns, 'owns');
  const backfill = comments && readBackfill(comments);
  const javascript = comments?.one('derived')?.text;
  // No spreads: most of a large schema's objects are made here.
  const property: Property = {
    name: builder.nameOf(attribute),
    nameRange: owns.clause.target.range,
    range: owns.clause.range,
    metadata: readMetadata(owns.annotations, comments),
    renamedFrom: comments?.ref('renamed_from'),
    shared: true,
    type: undefined,
    cardinality: cardinalityOf(owns),
    ordered: owns.list,
    distinct: findAnnotation(owns, 'distinct') !== undefined,
    unique: hasFlag(owns, comments, 'unique'),
    key: hasFlag(owns, comments, 'key'),
    constraints: readConstraints(owns, comments),
    default: backfill?.default,
    valueMap: backfill?.valueMap,
    derived:
      comments && javascript ? { from: comments.refs('derived_from'), javascript } : undefined,
  };
  const ownType = comments?.ref('type');
  if (template) return localise(property, template, ownType && valueTypeRef(drafts, ownType));
  if (ownType) {
    const message = `\`${property.name}\` is shared, so it has one type for all its owners. Put \`@type\` above the attribute.`;
    drafts.error('misplaced-comment', message, ownType.range);
  }
  return property;
}
