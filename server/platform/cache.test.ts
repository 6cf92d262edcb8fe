import { expect, it } from 'vitest';
import { RecentCache } from './cache';

/** Asks for each weight in turn, and gives those that had to be computed. */
async function misses(cache, weights) {
  const computed = [];
  for (const weight of weights)
    await cache.get(`${weight}`, async () => (computed.push(weight), weight));
  return computed;
}

it('drops the result that was used longest ago', async () => {
  expect(await misses(new RecentCache(2), [1, 2, 1, 3, 1, 2])).toEqual([1, 2, 3, 2]);
});

it('keeps many light results, and four however heavy', async () => {
  const cache = new RecentCache(30, (weight) => weight);
  expect(await misses(cache, [1, 2, 3, 4, 5, 6, 1, 2])).toEqual([1, 2, 3, 4, 5, 6]);
  expect(await misses(cache, [50, 60, 70, 80, 50, 2])).toEqual([50, 60, 70, 80, 2]);
});

it('does not keep a failure', async () => {
  const cache = new RecentCache(2);
  await expect(cache.get('a', () => Promise.reject(new Error('No')))).rejects.toThrow('No');
  expect(await cache.get('a', async () => 1)).toBe(1);
});
