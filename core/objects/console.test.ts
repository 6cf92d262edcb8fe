import { expect, it } from 'vitest';
import { boundedQuery } from './console';

it.each([
  ['MATCH (n) RETURN n // all', 'MATCH (n) RETURN n // all LIMIT 10'],
  ['MATCH (n) RETURN n limit 3;', 'MATCH (n) RETURN n limit 3 ;'],
  [
    'MATCH (n) WITH n LIMIT 99 RETURN n.limit AS limit',
    'MATCH (n) WITH n LIMIT 99 RETURN n.limit AS limit LIMIT 10',
  ],
  [
    'RETURN "LIMIT 1;" AS a UNION RETURN 2 AS a LIMIT 99',
    'RETURN "LIMIT 1;" AS a LIMIT 10 UNION RETURN 2 AS a LIMIT 10',
  ],
  ['CALL { RETURN 1 AS a LIMIT 1 } RETURN a', 'CALL { RETURN 1 AS a LIMIT 1 } RETURN a LIMIT 10'],
  [
    'MATCH (n) WHERE id(n) < 0 OR 0 > ID(n) RETURN id(n)',
    'MATCH (n) WHERE (id(n) + 0) < 0 OR 0 > (ID(n) + 0) RETURN id(n) LIMIT 10',
  ],
  ['CALL db.labels()', 'CALL db.labels()'],
])('bounds %s', (query, bounded) => {
  expect(boundedQuery(query, 10).query.replace(/\s+/g, ' ').trim()).toBe(bounded);
});

it.each([
  ["load csv FROM 'file://a.csv' AS row RETURN row", 'LOAD CSV'],
  ["LOAD /* */ CSV FROM 'file://a.csv' AS row RETURN row", 'LOAD CSV'],
  ['RETURN range(0, 4000000000)', 'range'],
  ['RETURN 1; RETURN 2', 'one query'],
  ['RETURN 1 LIMIT 1 + 1', 'whole number'],
  [' // nothing', 'empty'],
])('refuses %s', (query, fault) => {
  expect(boundedQuery(query, 10).fault).toContain(fault);
});
