import { literalOf } from '@/core/edit';
import { canonicalValue } from '@/core/model';
import type { BaseType, Constraints, Literal } from '@/core/model';
import { isBlankNode } from './triples';
import type { Triples } from './triples';
import { baseTypeOf, IMPLIED_BOUNDS, shortForm } from './vocabulary';

export interface Datatype {
  base: BaseType;
  constraints: Constraints;
  /** False where the type or a facet has no counterpart here. */
  isExact: boolean;
}

const BOUNDS = ['xsd:minInclusive', 'xsd:maxInclusive'];

/** An XSD type, an enumeration, or an XSD type with bounds. Anything else is text. */
export function readDatatype(triples: Triples, term: string | undefined): Datatype {
  if (term === undefined) return { base: 'string', constraints: {}, isExact: true };
  const node =
    triples.find(term, 'owl:equivalentClass').find(({ object }) => isBlankNode(object))?.object ??
    term;
  const values = triples.list(triples.find(node, 'owl:oneOf')[0]?.object);
  if (values.length > 0)
    return {
      base: 'string',
      constraints: { values: [...new Set(values)].map(literalOf) },
      isExact: true,
    };

  const named = triples.find(node, 'owl:onDatatype')[0]?.object ?? node;
  const base = baseTypeOf(named);
  const facets = triples.list(triples.find(node, 'owl:withRestrictions')[0]?.object);
  const implied = IMPLIED_BOUNDS.get(shortForm(named));
  const bound = (predicate: string, fallback: string | undefined): Literal | undefined => {
    const text = facets.flatMap((facet) => triples.find(facet, predicate))[0]?.object ?? fallback;
    return base && text !== undefined && canonicalValue(base, text) !== undefined
      ? literalOf(text)
      : undefined;
  };
  return {
    base: base ?? 'string',
    constraints: { min: bound(BOUNDS[0]!, implied?.min), max: bound(BOUNDS[1]!, implied?.max) },
    isExact:
      base !== undefined && facets.every((facet) => triples.find(facet, ...BOUNDS).length > 0),
  };
}
