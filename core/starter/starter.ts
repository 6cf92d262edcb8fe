import type { Element } from '@/core/model';

/** A first schema, made from a file of another kind. */
export interface Starter {
  elements: Element[];
  /** What was not carried over, and what was guessed. */
  notes: string[];
}

/** A file that no schema can be made from. The message names the cause and the place. */
export class UnusableFile extends Error {}

const MOST_EXAMPLES = 5;

export function listOfNames(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const shown = all
    .slice(0, MOST_EXAMPLES)
    .map((name) => `\`${name}\``)
    .join(', ');
  return all.length > MOST_EXAMPLES ? `${shown} and ${all.length - MOST_EXAMPLES} more` : shown;
}
