import { byElement, rounded, scoreOf } from '@/core/health';
import { allTypes, ontologyOf } from '@/core/model';
import type { SpaceContext } from '@/server/platform';
import { maskFor } from '@/server/policy';
import { snapshotOf } from '@/server/schemas';
import { examine, factsOf, lastReport } from './report';

export interface TypeHealth {
  name: string;
  ontology: string | null;
  score: number | null;
  findings: number;
  /** Its own records. Null where it is abstract or masked, or they could not be counted. */
  objects: number | null;
  /** The share of its records that have a value, from 0 to 1. Masked properties are left out. */
  fill: { property: string; rate: number }[];
  /** Requests within the window. */
  reads: number;
}

export async function readTypeHealth(context: SpaceContext): Promise<TypeHealth[]> {
  const { studio, space } = context;
  const report = await lastReport(studio, space.id);
  if (!report) return [];
  const { snapshot, facts, observations } = await examine(studio, report, factsOf(report));
  const isMasked = await maskFor(context, [(await snapshotOf(context)).model, snapshot.model]);
  const census = new Map(facts.census?.map((entry) => [entry.type, entry]));
  const [observed, uses] = [byElement(observations), new Map(facts.use)];

  return allTypes(snapshot.model).map(({ name, abstract, declaration }) => {
    const own = observed.get(name) ?? [];
    const { count = 0, filled = [] } = census.get(name) ?? {};
    const isCounted = facts.census !== null && !abstract && !isMasked(name);
    return {
      name,
      ontology: ontologyOf(snapshot.schema, declaration.range.file)?.name ?? null,
      score: rounded(scoreOf(own).score),
      findings: new Set(own.flatMap(({ problem }) => problem ?? [])).size,
      objects: isCounted ? count : null,
      fill: filled
        .filter(([property]) => isCounted && count > 0 && !isMasked(name, property))
        .map(([property, values]) => ({ property, rate: values / count })),
      reads: uses.get(name) ?? 0,
    };
  });
}
