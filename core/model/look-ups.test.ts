import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzRuns } from '@/testing/mutate';
import { finderInOrder, lostNames } from './look-ups';

const NAMES = Array.from({ length: 300 }, (_, index) => `n${index}`);
const mapOf = (names: string[]) => new Map(names.map((name) => [name, { name }]));

test('in whatever order it is asked, it answers as the map does', () => {
  const someNames = fc.oneof(fc.subarray(NAMES), fc.shuffledSubarray(NAMES));
  fc.assert(
    fc.property(someNames, someNames, (held, asked) => {
      const map = mapOf(held);
      const twice = [...asked, ...asked];
      expect(twice.map(finderInOrder(map))).toEqual(twice.map((name) => map.get(name)));
      expect(lostNames(mapOf(asked), map)).toEqual(asked.filter((name) => !map.has(name)));
    }),
    fuzzRuns(50),
  );
});
