import type { MergeInput, Resolution, Side } from './types';
import { otherSide } from './versions';

/** The answer to a conflict, by its id. */
export type Resolver = (id: string) => Resolution | undefined;

export function resolverOf({ resolutions = {}, take }: MergeInput): Resolver {
  return (id) => (Object.hasOwn(resolutions, id) ? resolutions[id] : take && { take });
}

/** The side that a resolution gives a facet to, if it gives it to one. */
export function sideTaken(resolution: Resolution | undefined, facet: string): Side | undefined {
  if (!resolution || !('take' in resolution)) return undefined;
  return resolution.except?.includes(facet) ? otherSide(resolution.take) : resolution.take;
}
