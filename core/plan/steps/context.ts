import type { StoredProperty, ValueShape } from '@/core/targets';
import type { CauseFinder, Subject } from '../causes';
import type { Step } from '../migration';
import { flipPairing } from '../pairing';
import type { Pairing, TypePair } from '../pairing';

export interface PlanContext extends Pairing {
  causeOf: CauseFinder;
  /** Which version `before` is. It keeps apart what the two directions archive. */
  side: 'old' | 'new';
}

export function reverseSteps(steps: Step[]): Step[] {
  return steps.map(({ cause, up, down }) => ({ cause, up: down, down: up })).reverse();
}

/** The steps that bring in what `plan` would take away, were the change made the other way. */
export function mirrored(context: PlanContext, plan: (context: PlanContext) => Step[]): Step[] {
  return reverseSteps(plan({ ...context, ...flipPairing(context), side: 'new' }));
}

export function subjectOf({ before, after }: TypePair, ...members: { name: string }[]): Subject {
  return { types: [after.name, before.name], members: members.map(({ name }) => name) };
}

export function propertySubject(pair: TypePair, ...properties: StoredProperty[]): Subject {
  const through = properties.map(({ property }) => property.domain.typeName);
  return { ...subjectOf(pair, ...properties), through };
}

export function shapeOf({ base, many, identifying }: ValueShape): ValueShape {
  return { base, many, identifying };
}
