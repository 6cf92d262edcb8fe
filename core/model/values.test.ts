import { describe, expect, it } from 'vitest';
import { baseTypeNamed, canonicalValue, compareValues } from './values';

describe('values', () => {
  it('knows base types by their synonyms, and no inherited key', () => {
    const names = ['LONG', 'float', 'datetime-tz', 'constructor'];
    expect(names.map(baseTypeNamed)).toEqual(['integer', 'double', 'datetime_tz', undefined]);
  });

  it.each([
    ['integer', '+007', '7'],
    ['integer', '9223372036854775807', '9223372036854775807'],
    ['integer', '9223372036854775808', undefined],
    ['integer', '1.0', undefined],
    ['double', '1.50e1', '15'],
    ['double', '1e999', undefined],
    ['decimal', '-00.500', '-0.5'],
    ['decimal', '-0.0', '0'],
    ['decimal', '.', undefined],
    ['boolean', 'Yes', 'true'],
    ['date', '2023-02-29', undefined],
    ['datetime', '2024-02-29', '2024-02-29T00:00:00'],
    ['datetime', '2024-02-29 10:00:00.1200', '2024-02-29T10:00:00.12'],
    ['datetime', '2024-02-29T24:00', undefined],
    ['datetime_tz', '2024-02-29T10:00+0000', '2024-02-29T10:00:00Z'],
    ['datetime_tz', '2024-02-29T10:00 Europe/Paris', '2024-02-29T10:00:00 Europe/Paris'],
    ['datetime_tz', '2024-02-29T10:00 Mars/Olympus', undefined],
    ['datetime_tz', '2024-02-29T10:00', undefined],
    ['duration', 'PT', undefined],
    ['json', '{a}', undefined],
    ['geo_point', '51.50, -0.1', '51.5,-0.1'],
    ['geo_point', '91,0', undefined],
  ])('reads the %s %j as %j', (base, text, canonical) => {
    expect(canonicalValue(base, text)).toBe(canonical);
  });

  it.each([
    ['integer', '9007199254740992', '9007199254740993'],
    ['decimal', '-0.5', '-0.25'],
    ['double', '9', '10'],
    ['datetime', '2024-01-01T00:00:00', '2024-01-01T00:00:00.5'],
    ['datetime_tz', '2024-07-01T12:00:00 Europe/Paris', '2024-07-01T10:30:00Z'],
  ])('orders the %s %s before %s', (base, low, high) => {
    expect([
      compareValues(base, low, high),
      compareValues(base, high, low),
      compareValues(base, low, low),
    ]).toEqual([-1, 1, 0]);
  });
});
