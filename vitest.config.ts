import { defineConfig } from 'vitest/config';

const IGNORED = ['node_modules/**', '.next/**', '.cache/**', 'dist/**'];
const STORE_TESTS = '**/*.stores.test.ts';
const GRAMMAR_TESTS = '**/*.grammar.test.ts';
const FAULT_TESTS = '**/*.faults.test.ts';
const SDK_TESTS = '**/*.sdks.test.ts';

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    experimental: { fsModuleCache: true, fsModuleCachePath: '.cache/vitest' },
    projects: [
      {
        extends: true,
        // Files share their workers: loading the server and starting its engines is most of the cost.
        test: {
          name: 'main',
          include: ['**/*.test.ts'],
          exclude: [...IGNORED, STORE_TESTS, GRAMMAR_TESTS, FAULT_TESTS, SDK_TESTS],
          isolate: false,
        },
      },
      // One file at a time: Neo4j Community has a single database.
      {
        extends: true,
        test: { name: 'stores', include: [STORE_TESTS], exclude: IGNORED, fileParallelism: false },
      },
      {
        extends: true,
        test: { name: 'faults', include: [FAULT_TESTS], exclude: IGNORED },
      },
      { extends: true, test: { name: 'grammar', include: [GRAMMAR_TESTS], exclude: IGNORED } },
      { extends: true, test: { name: 'sdks', include: [SDK_TESTS], exclude: IGNORED } },
    ],
  },
});
