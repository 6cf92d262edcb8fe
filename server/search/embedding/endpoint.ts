import { z } from 'zod';
import { HttpEndpoint, StoreError } from '@/server/stores';
import type { EmbeddingModel } from './model';

const TIMEOUT_MS = 60_000;
const TOO_MUCH = [400, 413, 422];
const SHORT_TEXT = 200;

const ANSWER = z.object({
  data: z.array(z.object({ index: z.int().optional(), embedding: z.array(z.number()).min(1) })),
});
const REFUSAL = z.object({ error: z.union([z.string(), z.object({ message: z.string() })]) });

/** People give the host, the API's base or the whole address. */
function pathOf({ pathname, search }: URL): string {
  const base = pathname.replace(/\/+$/, '') || '/v1';
  return (base.endsWith('/embeddings') ? base : `${base}/embeddings`) + search;
}

/** A service that answers as OpenAI's `POST /v1/embeddings` does. */
export function endpointModel(address: string, name: string, key?: string): EmbeddingModel {
  const url = new URL(address);
  const endpoint = new HttpEndpoint('The embedding service', url.origin, [key]);

  /** Services differ in how many texts they take, and how long, so a refused request is halved. */
  async function runHalves(input: string[]): Promise<number[][] | undefined> {
    const [first = ''] = input;
    if (input.length > 1) {
      const middle = Math.ceil(input.length / 2);
      return [...(await run(input.slice(0, middle))), ...(await run(input.slice(middle)))];
    }
    const letters = [...first];
    return letters.length > SHORT_TEXT
      ? run([letters.slice(0, letters.length / 2).join('')])
      : undefined;
  }

  async function run(input: string[]): Promise<number[][]> {
    const { status, body } = await endpoint.send({
      method: 'POST',
      path: pathOf(url),
      body: { model: name, input },
      authorization: key && `Bearer ${key}`,
      timeoutMs: TIMEOUT_MS,
    });
    const inHalves = TOO_MUCH.includes(status) && (await runHalves(input));
    if (inHalves) return inHalves;
    if (status >= 300) {
      const error = REFUSAL.safeParse(body).data?.error;
      throw endpoint.refusal(status, typeof error === 'object' ? error.message : error);
    }
    const data = ANSWER.safeParse(body).data?.data;
    if (data?.length !== input.length) {
      throw new StoreError('refused', `${url.origin} did not answer with a vector for each text.`);
    }
    return data.sort((a, b) => (a.index ?? 0) - (b.index ?? 0)).map(({ embedding }) => embedding);
  }

  return { id: `${name} at ${url.origin}${url.pathname}`, run };
}
