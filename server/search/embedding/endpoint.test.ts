import { expect, it } from 'vitest';
import { mockServer } from '@/testing/mock-server';
import { endpointModel } from './endpoint';

const vectorsOf = (input) => ({ data: input.map((text) => ({ embedding: [text.length] })) });

it.each([
  ['', '/v1/embeddings'],
  ['/v1/', '/v1/embeddings'],
  ['/models/a/embeddings?api-version=2', '/models/a/embeddings?api-version=2'],
])('takes the address %j', async (given, path) => {
  const { url, paths } = await mockServer((_, { input }) => [200, vectorsOf(input)]);
  await endpointModel(url + given, 'a').run(['x']);
  expect(paths).toEqual([path]);
});

it('sends fewer and shorter texts to a service that takes less', async () => {
  const { url } = await mockServer((_, { input }) =>
    input.length > 2 || input.some((text) => text.length > 300)
      ? [413, {}]
      : [200, vectorsOf(input)],
  );
  const texts = ['a', 'bb', 'c'.repeat(1000), 'dddd', 'e'];
  expect(await endpointModel(url, 'a').run(texts)).toEqual([[1], [2], [250], [4], [1]]);
});

it("tells the service's reason without the key, and refuses an answer that is short", async () => {
  const { url } = await mockServer((_, { model }, { authorization }) =>
    model === 'short'
      ? [200, vectorsOf(['x'])]
      : [401, { error: { message: `Bad ${authorization}` } }],
  );
  await expect(endpointModel(url, 'a', 'sk-1').run(['x'])).rejects.toThrow('Bad Bearer ***');
  await expect(endpointModel(url, 'short').run(['x', 'y'])).rejects.toThrow('a vector for each');
});
