import { expect, it } from 'vitest';
import { valueToJson } from './json';

it('keeps as text what JSON would round', () => {
  expect(valueToJson('integer', ['7', '9007199254740993'])).toEqual([7, '9007199254740993']);
  expect(valueToJson('json', '{"a": [1.50, 1e3, "9007199254740993"]}')).toEqual({
    a: [1.5, 1000, '9007199254740993'],
  });
  expect(valueToJson('json', '[9007199254740993]')).toBe('[9007199254740993]');
});
