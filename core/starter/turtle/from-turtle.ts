import type { SourceFile } from '@/core/model';
import type { Namespace } from '../names';
import { listOfNames, UnusableFile } from '../starter';
import type { Starter } from '../starter';
import { readClasses } from './classes';
import { PropertyReader } from './properties';
import { Triples } from './triples';
import { localName } from './vocabulary';

/** Instances are data: all that is said of them is told in one note. */
function passOverIndividuals(triples: Triples, isClass: (iri: string) => boolean): string[] {
  const typed = triples.all.filter(
    ({ subject, predicate, object }) =>
      predicate === 'rdf:type' && isClass(object) && !isClass(subject),
  );
  const individuals = new Set([
    ...typed.map(({ subject }) => subject),
    ...triples.ofType('owl:NamedIndividual'),
  ]);
  for (const triple of triples.all) if (individuals.has(triple.subject)) triples.use(triple);
  return individuals.size > 0
    ? [`Individuals are data, and were left out: ${listOfNames([...individuals].map(localName))}.`]
    : [];
}

/** Classes and concepts become object types; properties become properties and link types. */
export function fromTurtle({ text }: SourceFile, names: Namespace): Starter {
  const triples = new Triples(text);
  const types = readClasses(triples, names);
  const properties = new PropertyReader(triples, types, names);
  const notes = [...properties.read(), ...passOverIndividuals(triples, (iri) => types.has(iri))];
  const elements = [...types.values(), ...properties.elements];
  if (elements.length === 0)
    throw new UnusableFile('It defines no class, property or SKOS concept.');
  return { elements, notes: [...notes, ...triples.describeUnused()] };
}
