import { byId, clausesOf, findClause, lineage } from './clause';
import type { Clause, Outline } from './clause';
import { redefine } from './queries';

export interface Relabelling {
  /** Old label → new label. */
  types: ReadonlyMap<string, string>;
  /** `relation:role`, both under their old names → the role's new name. */
  roles: ReadonlyMap<string, string>;
}

/** A label that no schema uses, for a type or role that must make way within one transaction. */
export function parkedLabel(label: string): string {
  return `eom-parked-${label}`;
}

/** The role that an `as` clause replaces, as `relation:role`. */
export function specialisedRole(
  clauses: Outline['clauses'],
  { label, specialised }: { label: string; specialised: string },
): string {
  const scope = lineage(clauses, label)
    .slice(1)
    .find((ancestor) => clauses.has(`${ancestor} relates ${specialised}`));
  return `${scope}:${specialised}`;
}

export function relabelClause(
  clause: Clause,
  within: Outline['clauses'],
  { types, roles }: Relabelling,
): Clause {
  const type = (label: string): string => types.get(label) ?? label;
  const role = (scope: string, name: string): string => roles.get(`${scope}:${name}`) ?? name;
  const label = type(clause.label);
  switch (clause.keyword) {
    case 'type':
    case 'value':
      return { ...clause, label };
    case 'sub':
      return { ...clause, label, parent: type(clause.parent) };
    case 'owns':
      return { ...clause, label, attribute: type(clause.attribute) };
    case 'relates':
      return { ...clause, label, role: role(clause.label, clause.role) };
    case 'as': {
      const specialised = roles.get(specialisedRole(within, clause)) ?? clause.specialised;
      return { ...clause, label, role: role(clause.label, clause.role), specialised };
    }
    case 'plays': {
      const relation = type(clause.relation);
      return { ...clause, label, relation, role: role(clause.relation, clause.role) };
    }
  }
}

export function relabel(clauses: Outline['clauses'], names: Relabelling): Outline['clauses'] {
  return byId([...clauses.values()].map((clause) => relabelClause(clause, clauses, names)));
}

interface Rename {
  prefix: string;
  from: string;
  to: string;
}

/** Where one name is both given up and taken, as in a swap, its holder is parked first. */
function renameQueries(renames: readonly Rename[]): string[] {
  const taken = new Set(renames.map(({ to }) => to));
  const rename = (prefix: string, from: string, to: string): string =>
    redefine(`${prefix}${from} label ${to}`);
  return [
    ...renames
      .filter(({ from }) => taken.has(from))
      .map(({ prefix, from }) => rename(prefix, from, parkedLabel(from))),
    ...renames.map(({ prefix, from, to }) =>
      rename(prefix, taken.has(from) ? parkedLabel(from) : from, to),
    ),
  ];
}

/** Renames what `clauses` still hold. Instances stay with a renamed type. */
export function relabelQueries(clauses: Outline['clauses'], names: Relabelling): string[] {
  const roles = clausesOf(clauses, 'relates').map(({ label, role }): Rename => {
    return { prefix: `${label}:`, from: role, to: names.roles.get(`${label}:${role}`) ?? role };
  });
  const types = [...names.types].flatMap(([from, to]): Rename[] => {
    const type = findClause(clauses, from, 'type');
    return type ? [{ prefix: `${type.kind} `, from, to }] : [];
  });
  return [roles, types].flatMap((all) => renameQueries(all.filter(({ from, to }) => from !== to)));
}
