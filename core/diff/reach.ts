import { isRequired, subtypesOf } from '@/core/model';
import type { EffectiveType } from '@/core/model';
import type { Comparison } from './comparison';
import type { EditKind } from './edit';
import type { Entry } from './edit-log';
import { holderFinder } from './holders';
import type { Holder } from './holders';
import { formerPlayer, playing } from './players';

/** The changes that pass down to the types below, unless those state the same themselves. */
const INHERITED: ReadonlySet<EditKind> = new Set([
  'property_added',
  'property_removed',
  'role_added',
  'key_changed',
  'cardinality_changed',
  'unique_changed',
  'distinct_changed',
  'pattern_changed',
  'values_narrowed',
  'range_narrowed',
]);

export interface Reach {
  reaches: string[];
  absorbed?: true;
  required?: true;
}

/** Completes, once all is recorded, which types an edit reaches and whether any data can feel it. */
export function reachFinder(sides: Comparison): (entry: Entry) => Reach {
  const { before, after, log } = sides;
  const holdersOf = holderFinder(after.model);
  const holdsData = (type: EffectiveType): boolean => {
    const former = formerPlayer(before, type.name);
    const old = former && before.model.schema.elements[type.kind].get(former);
    return Boolean(old && !old.abstract);
  };

  /** A parent takes over a role that each of its concrete subtypes already played as often. */
  const takesOverRole = ({ change, site: { path } }: Entry): boolean => {
    const link = before.formerElement('linkType', path.element) ?? path.element;
    const role = before.model.linkTypes.get(link)?.roles.get(path.member!.name);
    if (!role || change.kind !== 'player_added') return false;
    const types = subtypesOf(after.model, path.player!).filter(holdsData);
    const leastOf = ({ name }: EffectiveType): number =>
      playing(before.model, role, formerPlayer(before, name)!)?.min ?? -1;
    return types.length > 0 && types.every((type) => leastOf(type) >= change.after.cardinality.min);
  };

  const isAbsorbed = (entry: Entry): boolean => {
    const { change, site } = entry;
    const { kind, element, player } = site.path;
    if (player !== undefined) return takesOverRole(entry);
    if (!INHERITED.has(change.kind)) return false;
    // Values also lie in structs, in parameters and on their own, where no type shows the change.
    const shared =
      kind === 'sharedProperty' ? after.model.sharedProperties.get(element) : undefined;
    if (kind === 'struct' || kind === 'valueType' || shared?.declaration.independent) return false;
    const holders = holdersOf(site.path).filter(({ type }) => holdsData(type));
    const feelsIt = ({ type, path }: Holder): boolean =>
      log.saw(path, change.kind) ||
      // A role that is specialised shows no more, but its limits still bind the roles below it.
      (type.kind === 'linkType' &&
        path.member?.kind === 'role' &&
        !type.roles.has(path.member.name));
    return holders.length > 0 && !holders.some(feelsIt);
  };

  const needsValue = ({ change, site: { path } }: Entry): boolean => {
    if (change.kind !== 'default_changed') return false;
    if (path.kind === 'actionType') {
      const { parameters } = after.model.schema.elements.actionType.get(path.element)!;
      return Boolean(parameters.find(({ name }) => name === path.member?.name)?.cardinality?.min);
    }
    return holdersOf(path).some(({ type, path: { member } }) => {
      const property = type.properties.get(member!.name);
      return property && isRequired(property) && (property.default ?? null) === change.after;
    });
  };

  /** Those that feel an edit although it shows as no change of their own. */
  const unchangedHolders = ({ change: { kind }, site: { path } }: Entry): Holder[] => {
    if (kind === 'parent_changed' || (path.kind === 'struct' && path.member))
      return holdersOf(path);
    if (path.kind !== 'valueType' || !/^(value|pattern|range)/.test(kind)) return [];
    return holdersOf(path).filter(({ type, path: { member } }) => {
      // A property of another type holds this one within a struct.
      return type.properties.get(member!.name)!.domain.typeName !== path.element;
    });
  };

  return (entry) => {
    const reaches = new Set(entry.reaches);
    for (const { type } of unchangedHolders(entry)) {
      if (type.name !== entry.site.path.element) reaches.add(type.name);
    }
    return {
      reaches: [...reaches].sort(),
      ...(isAbsorbed(entry) && { absorbed: true }),
      ...(needsValue(entry) && { required: true }),
    };
  };
}
