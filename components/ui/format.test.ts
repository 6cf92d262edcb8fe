import { expect, test } from 'vitest';
import { countOf, relativeTime } from './format';

test.each([
  [-20, 'just now'],
  [-90 * 60, '2 hours ago'],
  [-3 * 86_400, '3 days ago'],
  [86_400 - 5, 'in 1 day'],
  [90 * 86_400 - 5, 'in 3 months'],
])('%i seconds from now reads "%s"', (seconds, text) => {
  expect(relativeTime(seconds * 1000, 0)).toBe(text);
});

test('counts agree with their noun', () => {
  expect(countOf(1, 'type')).toBe('1 type');
  expect(countOf(10_000, 'property', 'properties')).toBe('10,000 properties');
});
