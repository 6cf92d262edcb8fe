/** As much of RDF as an ontology needs, in a form that prints as Turtle and as JSON-LD. */

export const PREFIXES = {
  owl: 'http://www.w3.org/2002/07/owl#',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};

/** A name in one of the standard vocabularies, such as `owl:Class`. */
export type Known = `${keyof typeof PREFIXES}:${string}`;

export type Term =
  | { known: Known }
  | { iri: string }
  | { text: string; datatype?: Known }
  | { list: Term[] }
  | Resource;

export type Statement = [predicate: Known, object: Term];

/** Without an `id` it is a blank node. */
export interface Resource {
  id?: string;
  types: Known[];
  statements: Statement[];
}

export interface RdfDocument {
  /** The start of the document's own IRIs. */
  base: string;
  resources: Resource[];
}

/** Percent-encodes the characters that no IRI may hold. */
export function safeIri(text: string): string {
  return text.replace(/[\p{Cc} <>"{}|^`\\]/gu, encodeURIComponent);
}

export function byPredicate(statements: Statement[]): [Known, Term[]][] {
  const groups = new Map<Known, Term[]>();
  for (const [predicate, object] of statements)
    groups.set(predicate, [...(groups.get(predicate) ?? []), object]);
  return [...groups];
}
