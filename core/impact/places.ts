import { holderFinder, rolesAddedBy } from '@/core/diff';
import type { Edit, EditPath } from '@/core/diff';
import { findType } from '@/core/model';
import type { Model } from '@/core/model';
import type { FormerNames } from './former';
import { at } from './mentions';

/** Whoever creates an instance must now give something that they could leave out. */
function asksMore(edit: Edit): boolean {
  switch (edit.kind) {
    case 'property_added':
      return edit.after.cardinality.min > 0 && edit.after.default === undefined;
    case 'role_added':
      return edit.after.cardinality.min > 0;
    case 'cardinality_changed':
      return edit.after.min > edit.before.min;
    case 'default_changed':
      return edit.required === true && edit.after === null;
    default:
      return false;
  }
}

/** Existing types that must now take part in a link. */
function boundPlayers(edit: Edit): string[] {
  if (edit.kind === 'player_added' && edit.after.cardinality.min > 0) return [edit.path.player!];
  if (edit.kind === 'cardinality_changed' && edit.path.player && asksMore(edit)) {
    return [edit.path.player];
  }
  return rolesAddedBy(edit).flatMap(({ players }) =>
    players.flatMap(([name, { cardinality }]) => (cardinality.min > 0 ? name : [])),
  );
}

/** A member is also read through the supertypes that have it, and through what derives from it. */
function memberKeys(model: Model, owner: string, member: string): string[] {
  const type = findType(model, owner);
  const supertypes = [...(type?.ancestors ?? []), ...(type?.interfaces ?? [])].filter((name) => {
    const supertype = findType(model, name);
    const hasRole = supertype?.kind === 'linkType' && supertype.roles.has(member);
    return hasRole || (supertype?.properties ?? model.interfaces.get(name))?.has(member);
  });
  const names = new Set([member]);
  for (const name of names) {
    for (const property of type?.properties.values() ?? []) {
      const inputs = property.declaration.derived?.from;
      if (inputs?.some((input) => input.name === name)) names.add(property.name);
    }
  }
  return [...names].flatMap((name) => [
    at.anyOwner(name),
    ...[owner, ...supertypes].flatMap((holder) => [at.member(holder, name), at.anyMember(holder)]),
  ]);
}

/** Gives the keys, in main's names, of all that an edit touches. */
export function placeFinder(main: Model, former: FormerNames): (edit: Edit) => string[] {
  const holdersOf = holderFinder(main);
  const keysOf = (edit: Edit, { element, member }: EditPath): string[] => {
    if (!member) return [at.element(element)];
    const requirements = asksMore(edit) && !edit.path.player ? [at.requirements(element)] : [];
    return [...memberKeys(main, element, member.name), ...requirements];
  };
  return (edit) => {
    const path = former.path(edit.path);
    if (path.kind === 'function') return [at.function(path.element)];
    if (['rule', 'consumer', 'migrationStep', 'ontology', 'settings'].includes(path.kind))
      return [];
    const reached = new Set(edit.reaches.map(former.type));
    const holders = reached.size > 0 ? holdersOf(path) : [];
    return [
      ...keysOf(edit, path),
      ...holders.flatMap((holder) =>
        reached.has(holder.type.name) ? keysOf(edit, holder.path) : [],
      ),
      ...boundPlayers(edit)
        .map(former.type)
        .flatMap((player) => [at.requirements(player), at.anyMember(player)]),
    ];
  };
}
