/**
 * What embeddings add. A model puts opposites (`buyer`, `seller`) as near as it puts synonyms, so
 * a pair needs a like structure too, and two properties are never more than a possible pair.
 */
import { allTypes } from '@/core/model';
import type { Model } from '@/core/model';
import { wordsOf } from './names';
import type { Vectors } from './pair';

export const SAME_MEANING = 0.85;
export const RELATED_MEANING = 0.5;

/** Beyond this, embedding the properties' names would take minutes after every start. */
const MOST_PROPERTY_NAMES = 5000;

/** For each name that the radar can use a vector of, the text to embed. */
export function textsToEmbed(model: Model): Map<string, string> {
  const types = allTypes(model);
  const properties = new Set(types.flatMap((type) => [...type.properties.keys()]));
  const names = [
    ...types.map(({ name }) => name),
    ...(properties.size > MOST_PROPERTY_NAMES ? [] : properties),
  ];
  return new Map(names.map((name) => [name, wordsOf(name).join(' ')]));
}

/** The cosine of two names, or 0 where either has no vector. */
export function nearness(vectors: Vectors | undefined, one: string, other: string): number {
  const [a, b] = [vectors?.get(one), vectors?.get(other)];
  if (!a || !b) return 0;
  let [product, squareA, squareB] = [0, 0, 0];
  for (let at = 0; at < a.length; at++) {
    product += a[at]! * b[at]!;
    squareA += a[at]! ** 2;
    squareB += b[at]! ** 2;
  }
  return product / Math.sqrt(squareA * squareB) || 0;
}
