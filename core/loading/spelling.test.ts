import { expect, it } from 'vitest';
import { misreading, readValue } from './spelling';

it.each([
  ['integer', '1 234', {}, '1234'],
  ['integer', '−12.0', {}, '-12'],
  ['integer', '1.234', { decimal: 'comma' }, '1234'],
  ['decimal', '1,234.50', {}, '1234.5'],
  ['decimal', '0,5', {}, '0.5'],
  ['decimal', '1.5e-7', {}, '0.00000015'],
  ['decimal', '12E3', {}, '12000'],
  ['boolean', 'WAHR', {}, 'true'],
  ['boolean', '0', {}, 'false'],
  ['date', '3.4.2026', {}, '2026-04-03'],
  ['date', '4/13/2026 0:00', {}, '2026-04-13'],
  ['date', 'Friday, April 3rd, 2026', {}, '2026-04-03'],
  ['date', '20260403', {}, '2026-04-03'],
  ['date', '4/13/49', { first_year: '1950' }, '2049-04-13'],
  ['date', '03-Apr-50', { first_year: '1950' }, '1950-04-03'],
  ['geo_point', 'POINT (10.75 59.91)', {}, '59.91,10.75'],
  ['geo_point', '{"lng": 10.75, "lat": "59.91"}', {}, '59.91,10.75'],
  ['geo_point', '{"type": "Point", "coordinates": [10.75, 59.91]}', {}, '59.91,10.75'],
  ['datetime', '03/04/2026 12:05 AM', { date_order: 'dmy' }, '2026-04-03T00:05:00'],
  ['datetime', '2026-04-03T10:00:00.120Z', {}, '2026-04-03T10:00:00.12'],
  ['datetime_tz', '2026/04/03 10:00 +0200', {}, '2026-04-03T10:00:00+02:00'],
  [
    'datetime_tz',
    '2026-04-03 10:00',
    { time_zone: 'Europe/Oslo' },
    '2026-04-03T10:00:00 Europe/Oslo',
  ],
])('reads the %s %s', (base, text, options, value) => {
  expect(readValue(base, text, options)).toBe(value);
});

it.each([
  ['integer', '9223372036854775808', '64 bits'],
  ['integer', '1.23457E+18', 'whole number'],
  ['integer', '1.5', 'whole number'],
  ['integer', 'N/A', '--null'],
  ['decimal', '1,234', '--decimal'],
  ['decimal', '1,2,3', 'a number'],
  ['date', '03/04/2026', '--date-order'],
  ['date', '13/04/26', '--first-year'],
  ['geo_point', '{"lat": 1}', 'longitude'],
  ['date', '2026-02-30', 'a date'],
  ['date', '2026-04-03 10:00', 'a date'],
  ['datetime', '2026-04-03T10:00+02:00', 'time zone'],
  ['datetime_tz', '2026-04-03T10:00', '--time-zone'],
])('refuses the %s %s', (base, text, cause) => {
  expect(readValue(base, text, {})).toBeUndefined();
  expect(misreading(base, text, {})).toContain(cause);
});
