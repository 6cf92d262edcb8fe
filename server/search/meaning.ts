import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { embed, embeddingModel, similarity } from './embedding/embed';
import type { Vector } from './embedding/embed';

/** Something is always nearest, however unrelated, so there is a floor and a limit. */
export const LEAST_SIMILARITY = 0.3;
export const MOST_NEAR = 20;

const PATIENCE_MS = 3000;

const NO_MODEL =
  'Only words are matched, because no embedding model is set. To search by meaning too, set `EMBEDDING_MODEL_ENDPOINT` or `EMBEDDING_LOCAL_MODEL` on the server.';

export interface Meaning {
  vector?: Vector;
  /** For each of the texts: its similarity to the query, or 0 if it is not among the nearest. */
  similarities: number[];
  note?: string;
}

export function modelNotes(studio: Studio): string[] {
  return embeddingModel(studio) ? [] : [NO_MODEL];
}

function nearestOnly(vector: Vector, others: Vector[]): number[] {
  const all = others.map((other) => similarity(vector, other));
  const floor = Math.max(LEAST_SIMILARITY, all.toSorted((a, b) => b - a)[MOST_NEAR - 1] ?? 0);
  return all.map((one) => (one >= floor ? one : 0));
}

/** A slow model is not waited for. It works on, and a later search has its vectors. */
export async function meaningOf(studio: Studio, query: string, texts: string[]): Promise<Meaning> {
  if (!embeddingModel(studio)) return { similarities: [] };
  const late = sleep(PATIENCE_MS, undefined, { ref: false });
  try {
    const [vector] = (await Promise.race([embed(studio, [query]), late])) ?? [];
    if (!vector) {
      return {
        similarities: [],
        note: 'Only words were matched: the embedding model is slow to answer.',
      };
    }
    const others = await Promise.race([embed(studio, texts), late]);
    if (others) return { vector, similarities: nearestOnly(vector, others) };
    return {
      vector,
      similarities: [],
      note: 'The schema is still being embedded, so only its words were matched.',
    };
  } catch (error) {
    return {
      similarities: [],
      note: `Only words were matched, as the embedding model failed: ${messageOf(error)}`,
    };
  }
}
