/** The first part of a script: all that must go before anything can be renamed or defined. */
import { byId, clauseId, clausesOf, findClause, lineage, valueTypeOf } from './clause';
import type { Clause, Outline } from './clause';
import { clauseTarget, undefine } from './queries';
import { parkedLabel, relabelClause, specialisedRole } from './relabel';
import type { Relabelling } from './relabel';

export interface Losses {
  /** Old labels of the types that go, or that can only change by being defined anew. */
  types: Set<string>;
  /** `relation:role`, under the old names. */
  roles: Set<string>;
  structs: Set<string>;
}

/** A struct cannot be redefined, so a changed one goes, and with it those that hold it. */
function lostStructs(before: Outline, after: Outline): Set<string> {
  const structs = [...before.structs];
  const changed = structs.filter(([name, { text }]) => after.structs.get(name)?.text !== text);
  const lost = new Set(changed.map(([name]) => name));
  for (const name of lost) {
    for (const [holder, { fieldTypes }] of structs) if (fieldTypes.includes(name)) lost.add(holder);
  }
  return lost;
}

/** The types that have a parent or a child. */
export function inHierarchy(clauses: Outline['clauses']): Set<string> {
  return new Set(clausesOf(clauses, 'sub').flatMap(({ label, parent }) => [label, parent]));
}

export function findLosses(before: Outline, after: Outline, names: Relabelling): Losses {
  const structs = lostStructs(before, after);
  const claimed = new Set(names.types.values());
  const [relatedBefore, relatedAfter] = [inHierarchy(before.clauses), inHierarchy(after.clauses)];
  const types = new Set<string>();
  for (const { label, kind } of clausesOf(before.clauses, 'type')) {
    const heir = names.types.get(label) ?? (claimed.has(label) ? '' : label);
    const valueType = valueTypeOf(before.clauses, label);
    // TypeDB checks a hierarchy's value types after each step, so it cannot be retyped in place.
    const isRetypedInHierarchy =
      valueType !== valueTypeOf(after.clauses, heir) &&
      (relatedBefore.has(label) || relatedAfter.has(heir));
    const survives = findClause(after.clauses, heir, 'type')?.kind === kind;
    if (!survives || isRetypedInHierarchy || structs.has(valueType ?? '')) types.add(label);
  }

  const roles = new Set<string>();
  const claimedRoles = new Set(
    [...names.roles].map(([old, name]) => old.replace(/:.*/, `:${name}`)),
  );
  for (const clause of clausesOf(before.clauses, 'relates')) {
    const role = `${clause.label}:${clause.role}`;
    const heir = after.clauses.get(clauseId(relabelClause(clause, before.clauses, names)));
    const survives = heir?.keyword === 'relates' && heir.list === clause.list;
    const isDisplaced = claimedRoles.has(role) && !names.roles.has(role);
    if (!survives || isDisplaced || types.has(clause.label)) roles.add(role);
  }
  return { types, roles, structs };
}

export interface Teardown {
  queries: string[];
  /** What is left, still under its old names. */
  clauses: Outline['clauses'];
  /** As given, and with a lost type that must wait for its children to leave out of the way. */
  names: Relabelling;
}

export function tearDown(before: Outline, after: Outline, given: Relabelling): Teardown {
  const { clauses } = before;
  const lost = findLosses(before, after, given);
  const labels = clausesOf(clauses, 'type').map(({ label }) => label);
  const needed = new Set(
    labels.flatMap((label) => (lost.types.has(label) ? [] : lineage(clauses, label))),
  );
  const heirOf = (label: string): string => given.types.get(label) ?? label;
  const keepsLineage = (label: string): boolean =>
    lineage(clauses, label).map(heirOf).join() === lineage(after.clauses, heirOf(label)).join();

  const goes = (clause: Clause): boolean => {
    const heir = after.clauses.get(clauseId(relabelClause(clause, clauses, given)));
    const goesWithType = !needed.has(clause.label);
    switch (clause.keyword) {
      case 'owns': {
        const isRetyped =
          valueTypeOf(clauses, clause.attribute) !==
          valueTypeOf(after.clauses, heirOf(clause.attribute));
        const changesOrder = heir?.keyword === 'owns' && heir.list !== clause.list;
        return (
          goesWithType || changesOrder || lost.types.has(clause.attribute) || (isRetyped && !heir)
        );
      }
      case 'plays':
        return goesWithType || lost.roles.has(`${clause.relation}:${clause.role}`);
      case 'relates':
        return lost.roles.has(`${clause.label}:${clause.role}`);
      case 'as': {
        const { specialised } = relabelClause(clause, clauses, given) as typeof clause;
        const roles = [`${clause.label}:${clause.role}`, specialisedRole(clauses, clause)];
        const isSame = heir?.keyword === 'as' && heir.specialised === specialised;
        return !isSame || !keepsLineage(clause.label) || roles.some((role) => lost.roles.has(role));
      }
      default:
        return goesWithType;
    }
  };
  const going = new Set([...clauses.values()].filter(goes));
  const inOrder = (['as', 'plays', 'owns', 'relates', 'type'] as const).flatMap((keyword) =>
    [...going].filter((clause) => clause.keyword === keyword).reverse(),
  );
  const functions = [...before.functions].filter(
    ([name, { signature }]) => after.functions.get(name)?.signature !== signature,
  );

  const types = new Map(given.types);
  const reused = new Set(clausesOf(after.clauses, 'type').map(({ label }) => label));
  for (const label of lost.types) types.set(label, reused.has(label) ? parkedLabel(label) : label);
  return {
    queries: undefine([
      ...functions.map(([name]) => `fun ${name}`),
      ...inOrder.map(clauseTarget),
      ...holdersFirst(before, lost.structs).map((name) => `struct ${name}`),
    ]),
    clauses: byId([...clauses.values()].filter((clause) => !going.has(clause))),
    names: { types, roles: given.roles },
  };
}

function holdersFirst({ structs }: Outline, names: ReadonlySet<string>): string[] {
  const seen = new Set<string>();
  const heldFirst = (name: string): string[] => {
    if (!names.has(name) || seen.has(name)) return [];
    seen.add(name);
    return [...structs.get(name)!.fieldTypes.flatMap(heldFirst), name];
  };
  return [...names].flatMap(heldFirst).reverse();
}
