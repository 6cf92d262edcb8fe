import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { findDuplicates } from '@/core/duplicates';
import { modelOf } from '@/testing/schema';
import { byElement, byOntology, findingsOf, noFacts, observe, rounded, scoreOf } from '.';
import { unannouncedBreaks } from '.';

const NOW = new Date('2030-03-15T12:00:00Z');

const complete = (name, more = '') => `object_type: ${name}
description: A thing.
steward: ana@example.com
sensitivity: internal
primary_key: id
properties:
  id: string
${more}
`;
const source = (interval) => `source: feed\ntype: a\ninterval: ${interval}\ncolumns: { id: Id }\n`;

function observed(input, facts = {}) {
  const model = modelOf(Array.isArray(input) ? input.join('---\n') : input);
  return observe({
    model,
    duplicates: findDuplicates(model),
    facts: { ...noFacts(NOW), ...facts },
  });
}
const scores = (observations) => scoreOf(observations).dimensions.map((d) => rounded(d.score));
const ids = (observations) => findingsOf(observations).map(({ id }) => id);

describe('the score', () => {
  it('leaves out what has nothing to measure', () => {
    expect(scoreOf([]).score).toBeNull();
    expect(scores(observed(complete('a')))).toEqual([100, 100, null, null, null]);
    expect(scoreOf(observed('object_type: a')).score).toBeCloseTo((20 * 100) / 45);
  });

  it('is a proportion, whatever the size', () => {
    const half = (count) =>
      Array.from({ length: count }, (_, n) => (n % 2 ? complete(`t${n}`) : `object_type: t${n}\n`));
    expect(scoreOf(observed(half(200))).score).toBe(scoreOf(observed(half(2))).score);
  });

  it('traces every lost point to a finding, the costliest first', () => {
    const observations = observed(
      ['object_type: b\n', 'object_type: B_\n', complete('a'), source('P1D')],
      {
        use: [['a', 3]],
        stores: [{ name: 'graph', drift: ['a.id'] }],
        releases: [{ version: '2.0.0', elements: ['a'], unannounced: ['a.x'], undoneBy: '3.0.0' }],
      },
    );
    const points = findingsOf(observations).map((finding) => finding.points);
    expect(scores(observations)).toEqual([33.3, 33.3, 0, 0, 33.3]);
    expect(points.reduce((a, b) => a + b)).toBeCloseTo(100 - scoreOf(observations).score);
    expect(points).toEqual(points.toSorted((a, b) => b - a));
  });

  it('is given for each type and each Ontology', () => {
    const files = {
      'good/ontology.yaml': 'ontology: good\n',
      'good/a.yaml': complete('constructor'),
      'b.yaml': 'object_type: b\n',
    };
    const observations = observed(files);
    expect(scores(byElement(observations).get('b'))[0]).toBe(0);
    expect(scoreOf(byOntology(observations, modelOf(files).schema).get('good')).score).toBe(100);
  });

  it('never rounds a finding away', () => {
    expect(rounded(99.99)).toBe(99.9);
  });
});

describe('findings', () => {
  it('tells a repeated property once, and neither keys nor inherited ones', () => {
    const city = '  city: string';
    const child = 'object_type: d\ndescription: A child.\nextends: a\n';
    const observations = observed([...['a', 'b', 'c'].map((name) => complete(name, city)), child]);
    expect(findingsOf(observations)).toMatchObject([
      { criterion: 'repetition', elements: ['a', 'b', 'c'] },
    ]);
  });

  it('tells a local property that repeats a shared one', () => {
    const shared = 'shared_property: birth_date\ndescription: A day.\ntype: date\n';
    const [finding] = findingsOf(observed([shared, complete('a', '  dateOfBirth: date')]));
    expect(finding.message).toContain('repeats the shared property `birth_date`');
  });

  it.each([
    ['P1M', '2030-02-16T00:00:00Z', []],
    ['P1M', '2030-02-14T00:00:00Z', ['load feed']],
    ['PT90M', '2030-03-15T11:00:00Z', []],
    ['PT30M', '2030-03-15T11:00:00Z', ['load feed']],
    ['P2W', '2030-03-02T00:00:00Z', []],
  ])('holds an interval of %s against a load at %s', (interval, at, expected) => {
    const facts = { loads: [['feed', at]] };
    expect(ids(observed([complete('a'), source(interval)], facts))).toEqual(expected);
  });

  it('tells an overdue sunset, and an unused type unless it is new', () => {
    const fax = (sunset) => `  fax: { type: string, status: deprecated, sunset: ${sunset} }`;
    const types = [complete('a', fax('2030-03-14')), complete('b', fax('2030-03-15'))];
    expect(ids(observed(types, { use: [], newcomers: ['a'] }))).toEqual(['read b', 'sunset a.fax']);
  });
});

it.each([
  ['', ['a.fax']],
  [', status: deprecated', []],
  [', status: deprecated, sunset: 2030-01-01', []],
  [', status: deprecated, sunset: 2031-01-01', ['a.fax']],
])('judges the notice given for removing { type: string%s }', (labels, expected) => {
  const before = modelOf(complete('a', `  fax: { type: string${labels} }`));
  const { edits } = diffModels(before, modelOf(complete('a')));
  const breaking = edits.map((edit) => ({ ...edit, class: 'BREAKING' }));
  expect(unannouncedBreaks(before, breaking, NOW)).toEqual(expected);
});
