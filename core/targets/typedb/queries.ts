import { predicateOf, printClause } from './clause';
import type { Clause } from './clause';

function query(verb: string, statements: readonly string[]): string[] {
  return statements.length === 0 ? [] : [`${verb}\n${statements.join('\n')}`];
}

function printType(label: string, clauses: readonly Clause[]): string {
  const type = clauses.findLast((clause) => clause.keyword === 'type');
  const lines = clauses
    .filter((clause) => clause.keyword !== 'type')
    .map((clause) => [predicateOf(clause), ...clause.annotations.values()].join(' '));
  const head = type ? printClause(type) : `${label} ${lines.shift()}`;
  return `${[head, ...lines].join(',\n    ')};`;
}

/** One query, with one statement for each type, followed by whole structs or functions. */
export function define(clauses: readonly Clause[], definitions: readonly string[] = []): string[] {
  const types = new Map<string, Clause[]>();
  for (const clause of clauses) {
    if (!types.has(clause.label)) types.set(clause.label, []);
    types.get(clause.label)!.push(clause);
  }
  const statements = [...types].map(([label, own]) => `  ${printType(label, own)}`);
  return query('define', [...statements, ...definitions.map((text) => `  ${text}`)]);
}

/** TypeDB takes one change in each `redefine`. */
export function redefine(statement: string): string {
  return `redefine ${statement};`;
}

export function undefine(targets: readonly string[]): string[] {
  return query(
    'undefine',
    targets.map((target) => `  ${target};`),
  );
}

/** What `undefine` needs to remove the clause. */
export function clauseTarget(clause: Clause): string {
  if (clause.keyword === 'type') return clause.label;
  if (clause.keyword !== 'as') return `${predicateOf(clause)} from ${clause.label}`;
  const role = clause.role + (clause.list ? '[]' : '');
  return `as ${clause.specialised} from ${clause.label} relates ${role}`;
}

/** What `undefine` needs to remove all the annotations that the clause holds. */
export function annotationTargets(clause: Clause): string[] {
  const subject = `${clause.label} ${predicateOf(clause)}`.trimEnd();
  return [...clause.annotations.keys()].map((category) => `${category} from ${subject}`);
}
