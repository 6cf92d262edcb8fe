import { expect, test } from 'vitest';
import { rank } from './rank';

const ITEMS = [
  { name: 'back_order' },
  { name: 'OrderLine' },
  { name: 'order' },
  { name: 'café' },
  { name: '顧客', alias: 'Customer' },
  { name: 'Drop the fax number', alias: '12' },
];

test.each([
  ['order', ['order', 'OrderLine', 'back_order']],
  ['order_line', ['OrderLine']],
  ['orderline', ['OrderLine']],
  ['fax drop', ['Drop the fax number']],
  ['#12', ['Drop the fax number']],
  ['CAFE', ['café']],
  ['顧', ['顧客']],
  ['custom', ['顧客']],
  ['(*', []],
])('%s finds %j', (typed, names) => {
  expect(rank(ITEMS, typed).map(({ name }) => name)).toEqual(names);
});
