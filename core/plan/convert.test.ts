import { expect, it } from 'vitest';
import { convertItem } from './convert';

it.each([
  ['007', 'string', 'integer', '7'],
  ['2.0', 'string', 'integer', '2'],
  ['1.7', 'string', 'integer', undefined],
  ['', 'string', 'integer', undefined],
  ['9223372036854775808', 'string', 'integer', undefined],
  ['1e+21', 'double', 'decimal', '1000000000000000000000'],
  ['-1.5e-7', 'double', 'decimal', '-0.00000015'],
  ['1e3', 'string', 'double', '1000'],
  ['0.1', 'decimal', 'double', '0.1'],
  ['0.12345678901234567890123', 'decimal', 'double', undefined],
  ['9007199254740993', 'integer', 'double', undefined],
  ['true', 'boolean', 'integer', '1'],
  ['2', 'integer', 'boolean', undefined],
  ['2026-01-02', 'date', 'datetime', '2026-01-02T00:00:00'],
  ['2026-01-02T00:00:00', 'datetime', 'date', '2026-01-02'],
  ['2026-01-02T00:00:00.5', 'datetime', 'date', undefined],
  ['2026-01-02T03:00:00', 'datetime', 'datetime_tz', undefined],
  ['2026-01-02T03:00:00Z', 'datetime_tz', 'datetime', undefined],
  ['{', 'string', 'json', undefined],
])('%j as %s becomes the %s %j', (text, from, to, expected) => {
  expect(convertItem(text, from, to)).toBe(expected);
});
