import { expect, test } from 'vitest';
import { closestName } from './closest-name';

const NAMES = ['order', 'customer', 'customers', 'display_name', 'id', 'age'];

test.each([
  ['custmer', 'customer'],
  ['cusotmer', 'customer'],
  ['Customer', 'customer'],
  ['displayName', 'display_name'],
  ['aeg', 'age'],
  ['invoice', undefined],
  ['x', undefined],
])('%s suggests %s', (name, expected) => {
  expect(closestName(name, NAMES)).toBe(expected);
});
