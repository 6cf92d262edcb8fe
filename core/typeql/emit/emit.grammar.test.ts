import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitrarySchema } from '@/testing/arbitrary-schema';
import { AWKWARD_SCHEMAS } from '@/testing/awkward-schemas';
import { corpusSchemas, readCorpus } from '@/testing/corpus';
import { EVERY_KIND } from '@/testing/every-kind';
import { hasOfficialParser, officialErrors } from '@/testing/official-typeql';
import { modelOf } from '@/testing/schema';
import { emitTypeql } from './emit';

function errorsInEmitted(inputs) {
  const texts = inputs
    .map(modelOf)
    .flatMap((model) => [emitTypeql(model).text, emitTypeql(model, { standalone: true }).text]);
  return officialErrors(texts);
}

describe.skipIf(!hasOfficialParser)('the official TypeQL parser', () => {
  it('refuses what is not TypeQL 3', () => {
    expect(officialErrors(['define entity a;', 'define a sub entity, has b;'])).toHaveLength(1);
  });

  it('accepts what we write for every kind of element, and for awkward schemas', () => {
    expect(errorsInEmitted([EVERY_KIND, ...Object.values(AWKWARD_SCHEMAS)])).toEqual([]);
  });

  it('accepts what we write for real schemas', () => {
    expect(errorsInEmitted(corpusSchemas().map((name) => ({ [name]: readCorpus(name) })))).toEqual(
      [],
    );
  });

  it('accepts what we write for generated schemas', () => {
    expect(errorsInEmitted(fc.sample(arbitrarySchema, { seed: 5, numRuns: 200 }))).toEqual([]);
  });
});
