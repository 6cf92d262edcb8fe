/**
 * A TypeDB schema as the server holds it: a set of clauses, each of which can be defined and
 * undefined by itself. A model and a live database are both brought to this form and compared in it.
 */

export type TypeKind = 'entity' | 'relation' | 'attribute';

/** What `undefine` calls an annotation (`@card`) → the annotation in full (`@card(0..3)`). */
export type Annotations = ReadonlyMap<string, string>;

export type Clause = { label: string; annotations: Annotations } & (
  | { keyword: 'type'; kind: TypeKind }
  | { keyword: 'sub'; parent: string }
  | { keyword: 'value'; valueType: string }
  | { keyword: 'owns'; attribute: string; list: boolean }
  | { keyword: 'relates'; role: string; list: boolean }
  | { keyword: 'as'; role: string; list: boolean; specialised: string }
  | { keyword: 'plays'; relation: string; role: string }
);

export type ClauseOf<Keyword extends Clause['keyword']> = Extract<Clause, { keyword: Keyword }>;

export interface Outline {
  /** By `clauseId`. A type comes after its parent. */
  clauses: ReadonlyMap<string, Clause>;
  structs: ReadonlyMap<string, { text: string; fieldTypes: string[] }>;
  functions: ReadonlyMap<string, { text: string; signature: string; body: string }>;
}

export const NO_ANNOTATIONS: Annotations = new Map();

/** Two clauses with one id are the same clause, perhaps redefined. */
export function clauseId(clause: Clause): string {
  const id = `${clause.label} ${clause.keyword}`;
  switch (clause.keyword) {
    case 'owns':
      return `${id} ${clause.attribute}`;
    case 'relates':
    case 'as':
      return `${id} ${clause.role}`;
    case 'plays':
      return `${id} ${clause.relation}:${clause.role}`;
    default:
      return id;
  }
}

export function byId(clauses: readonly Clause[]): Map<string, Clause> {
  return new Map(clauses.map((clause) => [clauseId(clause), clause]));
}

export function clausesOf<Keyword extends Clause['keyword']>(
  clauses: Outline['clauses'],
  keyword: Keyword,
): ClauseOf<Keyword>[] {
  return [...clauses.values()].filter((c): c is ClauseOf<Keyword> => c.keyword === keyword);
}

export function findClause<Keyword extends 'type' | 'sub' | 'value'>(
  clauses: Outline['clauses'],
  label: string,
  keyword: Keyword,
): ClauseOf<Keyword> | undefined {
  return clauses.get(`${label} ${keyword}`) as ClauseOf<Keyword> | undefined;
}

/** The type itself, then its ancestors. */
export function lineage(clauses: Outline['clauses'], label: string): string[] {
  const line = new Set([label]);
  for (const type of line) line.add(findClause(clauses, type, 'sub')?.parent ?? type);
  return [...line];
}

/** An attribute's value type, declared or inherited. */
export function valueTypeOf(clauses: Outline['clauses'], label: string): string | undefined {
  const declared = lineage(clauses, label).map((type) => findClause(clauses, type, 'value'));
  return declared.find(Boolean)?.valueType;
}

/** The clause without its subject and annotations: `owns name[]`. Empty for a type itself. */
export function predicateOf(clause: Clause): string {
  const list = 'list' in clause && clause.list ? '[]' : '';
  switch (clause.keyword) {
    case 'type':
      return '';
    case 'sub':
      return `sub ${clause.parent}`;
    case 'value':
      return `value ${clause.valueType}`;
    case 'owns':
      return `owns ${clause.attribute}${list}`;
    case 'relates':
      return `relates ${clause.role}${list}`;
    case 'as':
      return `relates ${clause.role}${list} as ${clause.specialised}`;
    case 'plays':
      return `plays ${clause.relation}:${clause.role}`;
  }
}

/** The clause as a statement, without the semicolon. */
export function printClause(clause: Clause): string {
  const kind = clause.keyword === 'type' ? clause.kind : '';
  const words = [kind, clause.label, predicateOf(clause), ...clause.annotations.values()];
  return words.filter(Boolean).join(' ');
}

export function withAnnotations<Given extends Clause>(
  clause: Given,
  keep: (category: string, text: string) => boolean,
): Given {
  const kept = [...clause.annotations].filter(([category, text]) => keep(category, text));
  return { ...clause, annotations: new Map(kept) };
}
