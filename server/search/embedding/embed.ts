import { perStudio } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { endpointModel } from './endpoint';
import { localModel } from './local';
import type { EmbeddingModel } from './model';

export const TEXTS_A_CALL = 100;

/** Within the 512 tokens at which small models stop, and some services refuse. */
const LONGEST_TEXT = 1000;
const MOST_REMEMBERED = 20_000;

/** Of length 1, so that `similarity` is the cosine. */
export type Vector = Float32Array;

export const embeddingModel = perStudio(({ config }): EmbeddingModel | undefined => {
  const { EMBEDDING_MODEL_ENDPOINT: url, EMBEDDING_LOCAL_MODEL: local } = config;
  if (url) return endpointModel(url, config.EMBEDDING_MODEL_NAME, config.EMBEDDING_MODEL_API_KEY);
  return local === undefined ? undefined : localModel(local, config.EOM_DATA_DIR);
});

const remembered = perStudio(() => new Map<string, Promise<Vector>>());

function normalised(numbers: number[]): Vector {
  const length = Math.hypot(...numbers) || 1;
  return Float32Array.from(numbers, (number) => number / length);
}

export function similarity(a: Vector, b: Vector): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * (b[at] ?? 0);
  return sum;
}

/** One call to the model, so at most `TEXTS_A_CALL` texts. */
export async function embedBatch(model: EmbeddingModel, texts: string[]): Promise<Vector[]> {
  const cut = texts.map((text) => text.slice(0, LONGEST_TEXT).replace(/\p{Cs}/gu, '') || '.');
  return (await model.run(cut)).map(normalised);
}

/**
 * A vector for each text, or undefined when no model is set. Recent texts are remembered, and the
 * rest are sent one call after another. It throws when the model fails.
 */
export async function embed(
  studio: Studio,
  texts: readonly string[],
): Promise<Vector[] | undefined> {
  const model = embeddingModel(studio);
  if (!model) return undefined;
  const known = remembered(studio);
  const unknown = [...new Set(texts)].filter((text) => !known.has(text));
  let call: Promise<Vector[]> = Promise.resolve([]);
  for (let start = 0; start < unknown.length; start += TEXTS_A_CALL) {
    const batch = unknown.slice(start, start + TEXTS_A_CALL);
    call = call.then(() => embedBatch(model, batch));
    for (const [at, text] of batch.entries()) {
      const vector = call.then((vectors) => vectors[at]!);
      vector.catch(() => known.delete(text));
      known.set(text, vector);
    }
  }
  const vectors = texts.map((text) => known.get(text)!);
  for (const oldest of known.keys()) {
    if (known.size <= MOST_REMEMBERED) break;
    known.delete(oldest);
  }
  return Promise.all(vectors);
}
