import { groupBy } from '@/core/duplicates';
import { allElements, ontologyOf } from '@/core/model';
import type { Schema } from '@/core/model';
import { observeCompleteness } from './criteria/completeness';
import { observeDry } from './criteria/dry';
import { observeFreshness } from './criteria/freshness';
import { observeGovernance } from './criteria/governance';
import { observeUtilisation } from './criteria/utilisation';
import type { Observation, Subject } from './observation';

const OBSERVERS = [
  observeCompleteness,
  observeDry,
  observeGovernance,
  observeFreshness,
  observeUtilisation,
];

export function observe(subject: Subject): Observation[] {
  return OBSERVERS.flatMap((observer) => [...observer(subject)]);
}

export function byElement(observations: readonly Observation[]): Map<string, Observation[]> {
  return groupBy(observations, ({ elements }) => new Set(elements));
}

export function byOntology(
  observations: readonly Observation[],
  schema: Schema,
): Map<string, Observation[]> {
  const homes = new Map(
    allElements(schema).map(({ name, range }) => [name, ontologyOf(schema, range.file)?.name]),
  );
  const homesOf = ({ elements }: Observation): Set<string> =>
    new Set(elements.flatMap((element) => homes.get(element) ?? []));
  return groupBy(observations, homesOf);
}
