import { newObjectType, refTo } from '@/core/edit';
import type { Metadata, ObjectType } from '@/core/model';
import type { Namespace } from '../names';
import { isBlankNode } from './triples';
import type { Triples } from './triples';
import { baseTypeOf, isBuiltIn, localName, shortForm } from './vocabulary';

export const DOMAIN = ['rdfs:domain', 'schema:domainIncludes'];
export const RANGE = ['rdfs:range', 'schema:rangeIncludes'];

/** A term's own IRI is kept as an exact match, so that the way back to the vocabulary is not lost. */
export function metadataOf(triples: Triples, iri: string): Metadata {
  const named = (...predicates: string[]): string[] =>
    triples
      .find(iri, ...predicates)
      .flatMap((triple) => (isBlankNode(triple.object) ? [] : triples.use(triple)));
  const [scheme] = triples.find(iri, 'skos:inScheme', 'skos:topConceptOf');
  return {
    displayName: triples.takeText(iri, 'skos:prefLabel', 'rdfs:label', 'dct:title'),
    description: triples.takeText(iri, 'skos:definition', 'rdfs:comment', 'dct:description'),
    deprecated:
      triples.take(iri, 'owl:deprecated').includes('true') ||
      triples.takeType(iri, 'owl:DeprecatedClass', 'owl:DeprecatedProperty'),
    skos: {
      concept: triples.takeType(iri, 'skos:Concept'),
      scheme: scheme && triples.use(scheme),
      exactMatch: [
        iri,
        ...named('skos:exactMatch', 'owl:equivalentClass', 'owl:equivalentProperty'),
      ],
      closeMatch: named('skos:closeMatch'),
    },
  };
}

/** Where terms are numbered, as in `GO_0008150` or `c_42`, their labels make the better names. */
export function wordsFor(iri: string, { displayName }: Metadata): string {
  const name = localName(iri);
  return /^\p{L}{0,5}[_-]?\d+$/u.test(name) ? (displayName ?? name) : name;
}

function classesIn(triples: Triples): Set<string> {
  const implied = triples.all.flatMap(({ subject, predicate, object, language }) => {
    if (language !== undefined) return [];
    if (['rdfs:subClassOf', 'skos:broader', 'skos:narrower'].includes(predicate))
      return [subject, object];
    if (DOMAIN.includes(predicate)) return triples.alternatives(object);
    return RANGE.includes(predicate) && !isDatatypeProperty(subject)
      ? triples.alternatives(object)
      : [];
  });
  const datatypes = new Set(triples.ofType('rdfs:Datatype'));
  const all = [...triples.ofType('owl:Class', 'rdfs:Class', 'skos:Concept'), ...implied];
  return new Set(
    all.filter(
      (iri) => !isBlankNode(iri) && !isBuiltIn(iri) && !baseTypeOf(iri) && !datatypes.has(iri),
    ),
  );

  function isDatatypeProperty(iri: string): boolean {
    return triples
      .find(iri, 'rdf:type')
      .some(({ object }) => shortForm(object) === 'owl:DatatypeProperty');
  }
}

/** A type and all above it, nearest first. */
export function lineageOf(type: ObjectType, byName: ReadonlyMap<string, ObjectType>): ObjectType[] {
  const lineage = [type];
  for (const { parent } of lineage) if (parent) lineage.push(byName.get(parent.name)!);
  return lineage;
}

/** A type has one parent: the first that is stated, and that closes no cycle. */
function linkParents(triples: Triples, types: Map<string, ObjectType>): void {
  const byName = new Map([...types.values()].map((type) => [type.name, type]));
  for (const triple of triples.all) {
    const { subject, predicate, object } = triple;
    const isDownward = predicate === 'skos:narrower';
    if (!isDownward && predicate !== 'rdfs:subClassOf' && predicate !== 'skos:broader') continue;
    const [child, parent] = (isDownward ? [object, subject] : [subject, object]).map((iri) =>
      types.get(iri),
    );
    if (child && parent && !child.parent && !lineageOf(parent, byName).includes(child))
      child.parent = refTo(parent.name);
    const isRoot = ['owl:Thing', 'rdfs:Resource'].includes(shortForm(object));
    if (isRoot || (parent && child?.parent?.name === parent.name)) triples.use(triple);
    else if (child && shortForm(object) === 'skos:Concept') {
      child.metadata.skos!.concept = true;
      triples.use(triple);
    }
  }
}

/** Classes and SKOS concepts as object types, by their IRIs. */
export function readClasses(triples: Triples, names: Namespace): Map<string, ObjectType> {
  const types = new Map<string, ObjectType>();
  for (const iri of classesIn(triples)) {
    triples.takeType(iri, 'owl:Class', 'rdfs:Class');
    const metadata = metadataOf(triples, iri);
    types.set(iri, newObjectType(names.claim(wordsFor(iri, metadata)), metadata));
  }
  linkParents(triples, types);
  return types;
}
