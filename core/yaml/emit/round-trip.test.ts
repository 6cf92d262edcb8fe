import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffModels } from '@/core/diff';
import { arbitrarySchema } from '@/testing/arbitrary-schema';
import { fuzzRuns } from '@/testing/mutate';
import { modelOf } from '@/testing/schema';
import { emitYaml } from './elements';

test('any schema reads back from its YAML unchanged', () => {
  fc.assert(
    fc.property(arbitrarySchema, (files) => {
      const model = modelOf(files);
      expect(diffModels(model, modelOf(emitYaml(model.schema))).edits).toEqual([]);
    }),
    fuzzRuns(100),
  );
});
