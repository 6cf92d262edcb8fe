import type { Cardinality } from '@/core/model';
import { isBlankNode } from './triples';
import type { Triple, Triples } from './triples';

/** What a class says of one of its properties, by being a subclass of an `owl:Restriction`. */
export interface Restriction {
  owner: string;
  cardinality: Cardinality;
  /** The class or datatype of its values, where one is given. */
  filler?: string;
  /** To be ticked off once the restriction is carried over. */
  triple: Triple;
}

/** By the IRI of the property. */
export function readRestrictions(triples: Triples): Map<string, Restriction[]> {
  const restrictions = new Map<string, Restriction[]>();
  for (const triple of triples.all) {
    const { subject: owner, predicate, object: node } = triple;
    if (predicate !== 'rdfs:subClassOf' || !isBlankNode(node)) continue;
    const first = (...predicates: string[]): string | undefined =>
      triples.find(node, ...predicates)[0]?.object;
    const count = (...predicates: string[]): number | undefined => {
      const text = first(...predicates, 'owl:cardinality', 'owl:qualifiedCardinality');
      return text !== undefined && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
    };
    const property = first('owl:onProperty');
    const filler = first(
      'owl:someValuesFrom',
      'owl:allValuesFrom',
      'owl:onClass',
      'owl:onDataRange',
    );
    const min =
      count('owl:minCardinality', 'owl:minQualifiedCardinality') ??
      (first('owl:someValuesFrom') ? 1 : 0);
    const max = count('owl:maxCardinality', 'owl:maxQualifiedCardinality') ?? null;
    if (!property || max === 0 || (!filler && min === 0 && max === null)) continue;
    restrictions.set(property, [
      ...(restrictions.get(property) ?? []),
      { owner, cardinality: { min, max }, filler, triple },
    ]);
  }
  return restrictions;
}
