/**
 * The queries that turn one schema into another, for one transaction. TypeDB checks each against the
 * schema and the instances as they stand, so the order matters: what is in the way goes first, what
 * instances still rely on goes last, and annotations are loosened before and tightened after.
 */
import { byId, clauseId, clausesOf, findClause, lineage, valueTypeOf } from './clause';
import { NO_ANNOTATIONS, predicateOf, printClause, withAnnotations } from './clause';
import type { Clause, Outline } from './clause';
import { annotationTargets, clauseTarget, define, redefine, undefine } from './queries';
import { parkedLabel, relabel, relabelQueries } from './relabel';
import type { Relabelling } from './relabel';
import { findLosses, inHierarchy, tearDown } from './teardown';

type Clauses = Outline['clauses'];

const ABSTRACT = '@abstract';
const ON_VALUES = new Set(['@regex', '@values', '@range', '@key', '@unique']);

function attributeOf(clause: Clause): string {
  return clause.keyword === 'owns' ? clause.attribute : clause.label;
}

/**
 * Sorts the annotations of the clauses that stay. A constraint on values must narrow those above it
 * at every step, so it is redefined in place only where it stands alone.
 */
function compareAnnotations(
  current: Clauses,
  target: Clauses,
): { dropped: Clause[]; redefined: Clause[]; added: Clause[] } {
  const related = new Set([...inHierarchy(current), ...inHierarchy(target)]);
  const constrainedOwns = [current, target].flatMap((clauses) =>
    clausesOf(clauses, 'owns').flatMap(({ attribute, annotations }) =>
      [...annotations.keys()].map((category) => `${attribute} ${category}`),
    ),
  );
  const constrained = new Set(constrainedOwns);
  const result = { dropped: [] as Clause[], redefined: [] as Clause[], added: [] as Clause[] };
  for (const [id, next] of target) {
    const now = current.get(id);
    if (!now) continue;
    const attribute = attributeOf(now);
    const isRetyped = valueTypeOf(current, attribute) !== valueTypeOf(target, attribute);
    const stays = (category: string): boolean => {
      const [from, to] = [now.annotations.get(category), next.annotations.get(category)];
      if (!from || !to) return false;
      if (!ON_VALUES.has(category)) return true;
      const standsAlone = !related.has(attribute) && !constrained.has(`${attribute} ${category}`);
      return !isRetyped && (from === to || standsAlone);
    };
    result.dropped.push(withAnnotations(now, (category) => !stays(category)));
    result.added.push(withAnnotations(next, (category) => !stays(category)));
    for (const [category, text] of next.annotations) {
      if (!stays(category) || now.annotations.get(category) === text) continue;
      result.redefined.push(withAnnotations(next, (other) => other === category));
    }
  }
  return result;
}

/** Gives the types that stay their new parents, from the top down, so that no cycle arises. */
function reparent(current: Clauses, target: Clauses): Map<string, string[]> {
  const queries = new Map<string, string[]>();
  for (const { label } of clausesOf(target, 'type')) {
    const [now, next] = [findClause(current, label, 'sub'), findClause(target, label, 'sub')];
    if (!findClause(current, label, 'type') || now?.parent === next?.parent) continue;
    if (!next) queries.set(label, undefine([clauseTarget(now!)]));
    else queries.set(label, now ? [redefine(printClause(next))] : define([next]));
  }
  return queries;
}

function retype(current: Clauses, target: Clauses): string[] {
  return clausesOf(target, 'value').flatMap((next) => {
    const now = findClause(current, next.label, 'value');
    const changes = now && now.valueType !== next.valueType;
    return changes ? [redefine(`${next.label} ${predicateOf(next)}`)] : [];
  });
}

function only(clauses: Clause[], keep: (category: string) => boolean): Clause[] {
  const kept = clauses.map((clause) => withAnnotations(clause, keep));
  return kept.filter(({ annotations }) => annotations.size > 0);
}

/** A relation must have a role at every step, so one that moves before it has its own borrows one. */
function standInRoles(current: Clauses, moved: string[]): Clause[] {
  const withRoles = new Set(clausesOf(current, 'relates').map(({ label }) => label));
  return moved
    .filter((label) => !withRoles.has(label))
    .map((label) => {
      const role = parkedLabel(label);
      return { keyword: 'relates', label, role, list: false, annotations: NO_ANNOTATIONS };
    });
}

function reshape(current: Clauses, target: Clauses, structs: string[]): string[] {
  const { dropped, redefined, added } = compareAnnotations(current, target);
  const moves = reparent(current, target);
  const isMoved = ({ label }: Clause): boolean => lineage(target, label).some((l) => moves.has(l));
  const movedRelations = [...moves.keys()].filter(
    (label) => findClause(target, label, 'type')?.kind === 'relation',
  );
  const standIns = standInRoles(current, movedRelations);
  const newRoles = new Set(
    clausesOf(target, 'relates').flatMap((role) =>
      current.has(clauseId(role)) ? [] : `${role.label}:${role.role}`,
    ),
  );
  // A new role's name may be taken in the hierarchy that a relation is about to leave.
  const waitsForRelations = (clause: Clause): boolean =>
    movedRelations.length > 0 &&
    'role' in clause &&
    newRoles.has(`${clause.keyword === 'plays' ? clause.relation : clause.label}:${clause.role}`);

  // What depends on a type's ancestors waits until they are in place.
  const first = [...standIns];
  const second: Clause[] = [];
  const grown = byId(only(added, () => true));
  for (const [id, whole] of target) {
    const isNew = !current.has(id);
    const clause = isNew ? whole : grown.get(id);
    if (!clause || (clause.keyword === 'sub' && moves.has(clause.label))) continue;
    if (waitsForRelations(clause)) second.push(clause);
    else if (!isMoved(clause)) first.push(clause);
    else if (clause.keyword === 'as' || !isNew) second.push(clause);
    else {
      first.push({ ...clause, annotations: NO_ANNOTATIONS });
      if (clause.annotations.size > 0) second.push(clause);
    }
  }

  // Children first. One that moves may be bound for a parent that is not abstract, and cannot wait.
  const concrete = only(dropped, (category) => category === ABSTRACT).reverse();
  const obsolete = [...current.values()]
    .filter((clause) => !target.has(clauseId(clause)) && clause.keyword !== 'sub')
    .filter(({ keyword, label }) => keyword !== 'value' || findClause(target, label, 'type'));
  return [
    ...undefine(only(dropped, (category) => category !== ABSTRACT).flatMap(annotationTargets)),
    ...retype(current, target),
    ...define(first, structs),
    ...undefine(concrete.filter(isMoved).flatMap(annotationTargets)),
    ...[...moves.values()].flat(),
    ...define(second),
    ...redefined.map((clause) => redefine(printClause(clause))),
    ...undefine([...standIns, ...obsolete.reverse()].map(clauseTarget)),
    ...undefine(concrete.filter((clause) => !isMoved(clause)).flatMap(annotationTargets)),
  ];
}

export function schemaQueries(before: Outline, after: Outline, renames: Relabelling): string[] {
  const { queries, clauses, names } = tearDown(before, after, renames);
  const lostStructs = findLosses(before, after, renames).structs;
  const structs = [...after.structs]
    .filter(([name]) => !before.structs.has(name) || lostStructs.has(name))
    .map(([, { text }]) => text);
  const functions = [...after.functions].map(([name, next]) => {
    const now = before.functions.get(name);
    return { ...next, isNew: now?.signature !== next.signature, isSame: now?.body === next.body };
  });
  const newFunctions = functions.filter(({ isNew }) => isNew).map(({ text }) => text);
  if (before.clauses.size + before.structs.size + before.functions.size === 0) {
    return define([...after.clauses.values()], [...structs, ...newFunctions]);
  }
  return [
    ...queries,
    ...relabelQueries(clauses, names),
    ...reshape(relabel(clauses, names), after.clauses, structs),
    ...define([], newFunctions),
    ...functions.filter((f) => !f.isNew && !f.isSame).map(({ text }) => `redefine ${text}`),
  ];
}
