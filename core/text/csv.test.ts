import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { csvLine } from './csv';

test('any text is read back as it was', () => {
  const cells = ['a,b', 'say "hi"', 'two\nlines', '顧客', ''];
  expect(parse(csvLine(cells))).toEqual([cells]);
});

test('a formula becomes text, and a negative number stays a number', () => {
  expect(parse(csvLine(['=1+1', ' @SUM(A1)', '-2+3', -2, null]))).toEqual([
    ["'=1+1", "' @SUM(A1)", "'-2+3", '-2', ''],
  ]);
});
