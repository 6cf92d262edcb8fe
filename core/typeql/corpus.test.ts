import { describe, expect, it } from 'vitest';
import { corpusCases, corpusSchemas, hasCorpus, readCorpus } from '@/testing/corpus';
import { errorsOf } from '@/testing/schema';

describe.skipIf(!hasCorpus)('real TypeQL', () => {
  it.each([...corpusSchemas(), 'phone-calls/schema.gql', 'phone-calls/schema-updated.gql'])(
    'reads %s without errors',
    (name) => {
      expect(errorsOf({ [name]: readCorpus(name) })).toEqual([]);
    },
  );

  it('gives the verdict of TypeDB on 99% of its scripts', () => {
    const cases = corpusCases('typeql-conformance.json');
    const disputed = cases.filter(
      ({ script, valid }) => (errorsOf({ 'script.tql': script }).length === 0) !== valid,
    );
    const names = disputed.map(({ name }) => name).join('\n');
    expect(disputed.length / cases.length, names).toBeLessThanOrEqual(0.01);
  });
});
