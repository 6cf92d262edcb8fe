import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceOf } from './text';

const TEXT = fc.string({ unit: fc.constantFrom('a', 'b', '\r\n', '\n', '😀', '😁', '🈀') });

test('a difference gives the new text, and cuts no character in two', () => {
  const property = fc.property(TEXT, TEXT, (before, after) => {
    const { start, end, text } = differenceOf(before, after);
    const parts = [before.slice(0, start), text, before.slice(end)];
    expect(parts.join('')).toBe(after);
    expect(parts.filter((part) => /\p{Cs}|\r$/u.test(part))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
