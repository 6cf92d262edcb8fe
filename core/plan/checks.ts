/** What the records must satisfy once they are migrated, as far as the change puts it in doubt. */
import type { Edit } from '@/core/diff';
import { containsCardinality, UNBOUNDED } from '@/core/model';
import type { Cardinality, Domain } from '@/core/model';
import { identifierOwner, identifiersOf, ruleId } from '@/core/targets';
import type { Entity, StoredProperty, StoreRule, TypeLayout, ValueShape } from '@/core/targets';
import { causeFinder } from './causes';
import type { CountedEdge } from './cypher/selection';
import { linkChecks } from './link-checks';
import type { Cause, Release } from './migration';
import type { Scope } from './operation';
import { pairModels, populatedPairs } from './pairing';
import type { TypePair } from './pairing';
import { scopeOf, scopeWithSubtypes } from './scope';
import { propertySubject, subjectOf } from './steps/context';
import type { PlanContext } from './steps/context';

export type CheckedProperty = ValueShape & { name: string; key: string };

export type Check = { cause: Cause; scope: Scope } & (
  | { kind: 'noInstances' }
  | { kind: 'valueCount'; property: CheckedProperty; bounds: Cardinality }
  | { kind: 'values'; property: CheckedProperty; domain: Domain; distinct: boolean }
  | { kind: 'unique'; properties: CheckedProperty[] }
  | { kind: 'degree'; counted: string; edges: CountedEdge[]; bounds: Cardinality }
);

function admitsAllOf(next: Domain, old: Domain | undefined): boolean {
  const { patterns, values, min, max } = next;
  const same = old?.base === next.base ? old : undefined;
  return (
    patterns.every((pattern) => same?.patterns.includes(pattern)) &&
    (!values || Boolean(same?.values?.every((value) => values.includes(value)))) &&
    (min === undefined || min === same?.min) &&
    (max === undefined || max === same?.max)
  );
}

function propertyChecks(
  context: PlanContext,
  pair: TypePair,
  next: StoredProperty,
  old?: StoredProperty,
  recount = false,
): Check[] {
  const { cardinality, domain, distinct } = next.property;
  const subject = propertySubject(pair, next, ...(old ? [old] : []));
  const common = { scope: scopeOf(context.after, pair.after), property: next };
  const checks: Check[] = [];
  const bounds = next.many
    ? cardinality
    : { min: cardinality.min, max: cardinality.max === 0 ? 0 : null };
  if (recount || !containsCardinality(bounds, old?.property.cardinality ?? UNBOUNDED)) {
    const cause = context.causeOf(
      subject,
      'cardinality_changed',
      'property_added',
      'property_renamed',
    );
    checks.push({ kind: 'valueCount', cause, ...common, bounds });
  }
  const isText = !['integer', 'double', 'boolean'].includes(next.base);
  const newlyIdentifying = isText && next.identifying && !old?.identifying;
  const newlyDistinct = distinct && !old?.property.distinct;
  if (!admitsAllOf(domain, old?.property.domain) || newlyIdentifying || newlyDistinct) {
    const kinds = [
      'values_narrowed',
      'range_narrowed',
      'pattern_changed',
      'value_type_changed',
    ] as const;
    const cause = context.causeOf(
      subject,
      ...kinds,
      'unique_changed',
      'distinct_changed',
      'property_added',
    );
    checks.push({ kind: 'values', cause, ...common, domain, distinct });
  }
  return checks;
}

function uniqueChecks(
  context: PlanContext,
  type: TypeLayout,
  inDoubt: (keys: string[]) => boolean,
): Check[] {
  return identifiersOf(type).flatMap((names): Check[] => {
    const properties = names.map((name) => type.properties.get(name)!);
    const unenforced = properties.some(({ many }) => many);
    if (identifierOwner(context.after, type, names) !== type) return [];
    if (!unenforced && !inDoubt(properties.map(({ key }) => key))) return [];
    const subject = { types: [type.name], members: names };
    const cause = context.causeOf(
      subject,
      'unique_changed',
      'value_type_changed',
      'value_map_changed',
      'property_added',
    );
    // No store keeps the items of lists unique, so they are examined only when an edit bears on them.
    if (unenforced && !cause.fingerprint) return [];
    return [{ kind: 'unique', cause, scope: scopeWithSubtypes(type), properties }];
  });
}

export function planChecks({ before, after, migration }: Release, edits: Edit[]): Check[] {
  const pairing = pairModels(before, after, migration.renames);
  const context: PlanContext = { ...pairing, causeOf: causeFinder(edits), side: 'old' };
  const operations = migration.steps.map(({ up }) => up);
  // A hand-written step can write anything, so then nothing is taken as known.
  const handWritten = operations.some(({ kind }) => kind === 'manual');
  const rules = operations.flatMap((operation) =>
    operation.kind === 'createRule' && (migration.undoes || !operation.whenRestoring)
      ? operation.rule
      : [],
  );
  const created = new Set(rules.map(ruleId));
  const isCreated = (
    kind: StoreRule['kind'],
    entity: Entity,
    label: string,
    keys: string[],
  ): boolean => created.has(ruleId({ kind, entity, label, keys }));
  // A rollback may have left a constraint off, so one that is created again cannot be taken to hold.
  const isRequiredAnew = (type: TypeLayout, { key }: StoredProperty): boolean =>
    (type.entity === 'node' ? type.labels : [type.label]).some((label) =>
      isCreated('required', type.entity, label, [key]),
    );
  const ofPair = (pair: TypePair): Check[] => {
    if (pair.after.type.abstract) {
      const cause = context.causeOf(subjectOf(pair), 'abstract_changed');
      return [{ kind: 'noInstances', cause, scope: scopeOf(context.after, pair.after) }];
    }
    const { kept, added } = pair.properties;
    return [
      ...kept.flatMap(([old, next]) =>
        propertyChecks(
          context,
          pair,
          next,
          handWritten ? undefined : old,
          isRequiredAnew(pair.after, next),
        ),
      ),
      ...added.flatMap((next) => propertyChecks(context, pair, next)),
    ];
  };
  const ofNewType = (type: TypeLayout): Check[] => {
    const properties = { kept: [], removed: [], added: [...type.properties.values()] };
    return ofPair({
      before: type,
      after: type,
      properties,
      roles: { kept: [], removed: [], added: [] },
    });
  };
  const createdOn = new Set(rules.map(({ label }) => label));
  const isInDoubt = (type: TypeLayout): boolean =>
    handWritten ||
    (type.entity === 'node' ? type.labels : [type.label]).some((label) => createdOn.has(label));
  const isUnchanged = (type: TypeLayout): boolean => context.before.types.get(type.name) === type;
  return [
    ...populatedPairs(context, (pair) => isInDoubt(pair.after)).flatMap(ofPair),
    ...(handWritten ? context.added.flatMap(ofNewType) : []),
    ...[...context.after.types.values()]
      .filter((type) => !isUnchanged(type) || isInDoubt(type))
      .flatMap((type) =>
        uniqueChecks(context, type, (keys) => isCreated('unique', type.entity, type.label, keys)),
      ),
    ...linkChecks(context),
  ];
}
