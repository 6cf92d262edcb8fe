import { quoteName } from '@/core/targets';
import type { EdgeTarget, Scope } from '../operation';

/** Binds `n` to nodes, or to edges from `a` to `b`. Batches go by the id of `anchor`. */
export interface Selection {
  pattern: string;
  conditions: string[];
  anchor: 'n' | 'a';
  /** Bounds on numbers of edges at the node `n`. */
  degrees?: { edges: CountedEdge[]; test: (count: string) => string }[];
}

/** What to do with each selected record. Doing it twice must change nothing more. */
export interface Update {
  selection: Selection;
  action: string;
}

export const key = (name: string, variable = 'n'): string => `${variable}.${quoteName(name)}`;

export const labelList = (labels: string[]): string =>
  labels.map((label) => `:${quoteName(label)}`).join('');

function nodeOf(variable: string, scope: Pick<Scope, 'label'> | undefined): string {
  return `(${variable}${scope ? labelList([scope.label]) : ''})`;
}

function exclusions(variable: string, scope: Scope | undefined): string[] {
  return (scope?.except ?? []).map((label) => `NOT ${variable}${labelList([label])}`);
}

export function selectEdges(
  { edge, source, target }: EdgeTarget,
  ...conditions: string[]
): Selection {
  return {
    pattern: `${nodeOf('a', source)}-[n${labelList([edge])}]->${nodeOf('b', target)}`,
    conditions: [...exclusions('a', source), ...exclusions('b', target), ...conditions],
    anchor: 'a',
  };
}

export function selectLabel(label: string, ...conditions: string[]): Selection {
  return { pattern: nodeOf('n', { label }), conditions, anchor: 'n' };
}

export function select(scope: Scope, ...conditions: string[]): Selection {
  return scope.entity === 'edge'
    ? selectEdges({ edge: scope.label }, ...conditions)
    : selectLabel(scope.label, ...exclusions('n', scope), ...conditions);
}

export function narrow(selection: Selection, ...conditions: string[]): Selection {
  return { ...selection, conditions: [...conditions, ...selection.conditions] };
}

const where = (conditions: string[]): string =>
  conditions.length > 0 ? ` WHERE ${conditions.join(' AND ')}` : '';

/** Adds to `degree`. FalkorDB miscounts when one clause has several pattern comprehensions. */
function countEdges({ edge, direction, other }: CountedEdge): string {
  const link = `-[e${edge === undefined ? '' : labelList([edge])}]-`;
  const pattern = `(n)${direction === 'out' ? `${link}>` : `<${link}`}${nodeOf('o', other)}`;
  const match = `OPTIONAL MATCH ${pattern}${where(exclusions('o', other))}`;
  return `${match} WITH n, degree, count(e) AS more WITH n, degree + more AS degree`;
}

export function matchClause({ pattern, conditions, degrees = [] }: Selection): string {
  const filters = degrees.map(({ edges, test }) =>
    ['WITH n, 0 AS degree', ...edges.map(countEdges), `WHERE ${test('degree')}`].join(' '),
  );
  return [`MATCH ${pattern}${where(conditions)}`, ...filters].join(' ');
}

export function updateText({ selection, action }: Update): string {
  return `${matchClause(selection)} ${action}`;
}

/** Edges at a node that count towards a bound. */
export interface CountedEdge {
  /** Any type, when left out. */
  edge?: string;
  direction: 'out' | 'in';
  /** What must stand at the other end. */
  other?: Scope;
}
