import type { Backfill, EffectiveProperty, ElementKind } from '@/core/model';
import { Changes } from './changes';
import type { Comparison } from './comparison';
import { compareDomains, domainFacts } from './domain';
import type { EditPath, Json, MemberKind, PropertyFacts } from './edit';
import { asSet } from './json';
import { compareMembers } from './members';
import type { Owner } from './members';
import { compareMetadata, labelInForce, metadataFacts } from './metadata';
import type { Side } from './side';

type Properties = ReadonlyMap<string, EffectiveProperty>;

export function valueMapFacts({ valueMap }: Backfill): string[][] | null {
  return valueMap?.length ? asSet(valueMap.map(({ from, to }) => [from.text, to.text])) : null;
}

function valueMapOf({ model }: Side, property: EffectiveProperty): string[][] | null {
  const shared = property.shared ? model.sharedProperties.get(property.name) : undefined;
  return valueMapFacts(property.declaration) ?? valueMapFacts(shared?.declaration ?? {});
}

function derivationOf(side: Side, owner: string, { declaration }: EffectiveProperty): Json {
  const { derived } = declaration;
  if (!derived) return null;
  const from = derived.from.map(({ name }) => side.member(owner, name));
  return { from: from.sort(), javascript: derived.javascript.trim() };
}

export function propertyFacts(
  side: Side,
  owner: string,
  property: EffectiveProperty,
): PropertyFacts {
  return {
    domain: domainFacts(side, property.domain),
    cardinality: property.cardinality,
    ordered: property.ordered || undefined,
    distinct: property.distinct || undefined,
    unique: property.unique || undefined,
    default: property.default,
    valueMap: valueMapOf(side, property) ?? undefined,
    derivation: derivationOf(side, owner, property) ?? undefined,
    metadata: metadataFacts(property.metadata),
  };
}

/** Those that the owner itself declares, by name. */
export function ownPropertyFacts(
  side: Side,
  owner: string,
  properties: Properties,
): [string, PropertyFacts][] {
  return [...properties.values()]
    .filter((property) => property.declaredOn === owner)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((property) => [property.name, propertyFacts(side, owner, property)]);
}

function sourcesOf({ name, shared, domain }: EffectiveProperty): EditPath[] {
  const sources: EditPath[] = shared ? [{ kind: 'sharedProperty', element: name }] : [];
  return domain.typeName ? [...sources, { kind: 'valueType', element: domain.typeName }] : sources;
}

const MEMBER_KINDS: Partial<Record<ElementKind, MemberKind>> = {
  struct: 'field',
  actionType: 'parameter',
};

/** Also for a struct's fields and an action's parameters. */
export function compareProperties(
  sides: Comparison,
  owner: Owner,
  oldProperties: Properties,
  newProperties: Properties,
): void {
  const { before, after } = sides;
  const { name } = owner.after;
  const compare = (changes: Changes, old: EffectiveProperty, next: EffectiveProperty): void => {
    compareDomains(sides, changes, old.domain, next.domain);
    changes
      .compareCardinalities(old.cardinality, next.cardinality)
      .compare('unique_changed', old.unique, next.unique)
      .compare('ordered_changed', old.ordered, next.ordered)
      .compare('distinct_changed', old.distinct, next.distinct)
      .compare('default_changed', old.default ?? null, next.default ?? null)
      .compare('value_map_changed', valueMapOf(before, old), valueMapOf(after, next))
      .compare(
        'derivation_changed',
        derivationOf(before, name, old),
        derivationOf(after, name, next),
      );
    compareMetadata(changes, old.metadata, next.metadata, () => [
      labelInForce(before.model, owner.kind, owner.before, old.name),
      labelInForce(after.model, owner.kind, owner.after, next.name),
    ]);
  };
  compareMembers<EffectiveProperty>(
    sides,
    owner,
    {
      kind: MEMBER_KINDS[owner.kind] ?? 'property',
      added: (item) => new Changes().add('property_added', null, propertyFacts(after, name, item)),
      removed: (item) =>
        new Changes().add('property_removed', propertyFacts(before, name, item), null),
      compare,
      sources: sourcesOf,
      formerName: (item) =>
        item.shared ? before.formerElement('sharedProperty', item.name) : undefined,
    },
    oldProperties,
    newProperties,
  );
}
