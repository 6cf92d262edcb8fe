import { byOntology, DIMENSIONS, rounded, scoreOf } from '@/core/health';
import type { DimensionScore, Finding } from '@/core/health';
import type { SpaceContext } from '@/server/platform';
import { placeFinder } from '@/server/schemas';
import type { Place, Reading } from '@/server/schemas';
import { examine, factsOf, lastReport } from './report';

export interface FindingView extends Omit<Finding, 'range' | 'elements'>, Partial<Place> {}

export interface DimensionView extends DimensionScore {
  /** Why there is no score. */
  note: string | null;
  findingCount: number;
  /** Those that cost most. */
  findings: FindingView[];
}

export interface HealthView {
  score: number | null;
  version: string;
  measuredAt: Date;
  dimensions: DimensionView[];
  ontologies: { name: string; score: number | null; dimensions: (number | null)[] }[];
  gaps: string[];
}

export function findingViewer({ files }: Reading): (finding: Finding) => FindingView {
  const placeOf = placeFinder(files);
  return ({ range, elements: _elements, ...finding }) => ({
    ...finding,
    ...(range && placeOf(range)),
    points: Number(finding.points.toPrecision(4)),
  });
}

/** The last measurement, with at most `limit` findings a dimension; null before the first. */
export async function readHealth(
  { studio, space }: SpaceContext,
  { limit, element }: { limit?: number; element?: string } = {},
): Promise<HealthView | null> {
  const report = await lastReport(studio, space.id);
  if (!report) return null;
  const { snapshot, facts, observations, findings } = await examine(
    studio,
    report,
    factsOf(report),
  );
  const { score, dimensions } = scoreOf(observations);
  const wanted = findings.filter(({ elements }) => !element || elements.includes(element));
  const viewOf = findingViewer(snapshot);
  return {
    score: rounded(score),
    version: report.version,
    measuredAt: report.measuredAt,
    gaps: facts.gaps,
    dimensions: dimensions.map((dimension, index) => {
      const own = wanted.filter((finding) => finding.dimension === dimension.name);
      return {
        ...dimension,
        score: rounded(dimension.score),
        note: dimension.score === null ? DIMENSIONS[index]!.idle : null,
        findingCount: own.length,
        findings: own.slice(0, limit).map(viewOf),
      };
    }),
    ontologies: [...byOntology(observations, snapshot.schema)].map(([name, own]) => {
      const result = scoreOf(own);
      const scores = result.dimensions.map((dimension) => rounded(dimension.score));
      return { name, score: rounded(result.score), dimensions: scores };
    }),
  };
}
