import { CRITERIA, DIMENSIONS } from './dimensions';
import type { Criterion, DimensionName } from './dimensions';
import type { Observation, Problem } from './observation';

export interface Tally {
  criterion: Criterion;
  met: number;
  total: number;
}

export interface DimensionScore {
  name: DimensionName;
  weight: number;
  /** Null when there is nothing to measure. */
  score: number | null;
  criteria: Tally[];
}

export interface Score {
  score: number | null;
  dimensions: DimensionScore[];
}

export interface Finding extends Omit<Problem, 'about'> {
  id: string;
  criterion: Criterion;
  dimension: DimensionName;
  elements: string[];
  /** What it takes from the score. Those of all findings add up to what is missing from 100. */
  points: number;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function measuredWeight(dimensions: readonly DimensionScore[]): number {
  return sum(dimensions.map(({ score, weight }) => (score === null ? 0 : weight)));
}

export function scoreOf(observations: readonly Observation[]): Score {
  const tallies = new Map<Criterion, Tally>();
  for (const { criterion, problem } of observations) {
    if (!tallies.has(criterion)) tallies.set(criterion, { criterion, met: 0, total: 0 });
    const tally = tallies.get(criterion)!;
    tally.total++;
    if (!problem) tally.met++;
  }
  const dimensions = DIMENSIONS.map(({ name, weight }): DimensionScore => {
    const criteria = [...tallies.values()].filter((t) => CRITERIA[t.criterion].dimension === name);
    const shares = criteria.map(({ met, total }) => met / total);
    const score = shares.length > 0 ? (100 * sum(shares)) / shares.length : null;
    return { name, weight, score, criteria };
  });
  const weights = measuredWeight(dimensions);
  const weighted = sum(dimensions.map(({ score, weight }) => (score ?? 0) * weight));
  return { score: weights > 0 ? weighted / weights : null, dimensions };
}

/** Those that cost most come first. */
export function findingsOf(observations: readonly Observation[]): Finding[] {
  const { dimensions } = scoreOf(observations);
  const worth = new Map<Criterion, number>();
  for (const { weight, criteria } of dimensions) {
    const points = (100 * weight) / measuredWeight(dimensions) / criteria.length;
    for (const { criterion, total } of criteria) worth.set(criterion, points / total);
  }

  const findings = new Map<Problem, Finding>();
  for (const { criterion, elements, problem } of observations) {
    if (!problem) continue;
    if (!findings.has(problem)) {
      const { about, ...rest } = problem;
      const { dimension } = CRITERIA[criterion];
      const id = `${criterion} ${about}`;
      findings.set(problem, { ...rest, id, criterion, dimension, elements: [], points: 0 });
    }
    const finding = findings.get(problem)!;
    finding.points += worth.get(criterion)!;
    for (const element of elements) finding.elements.push(element);
  }
  return [...findings.values()].sort((a, b) => b.points - a.points);
}

/** To one decimal. Whatever has a finding stays below 100. */
export function rounded(score: number | null): number | null {
  if (score === null || score === 100) return score;
  return Math.min(Math.round(score * 10) / 10, 99.9);
}
