import { expect, test } from 'vitest';
import { importFault } from './layers.js';

test.each([
  ['core/diff/a.ts', 'node:fs'],
  ['core/diff/a.ts', '../../server/git'],
  ['components/review/a.tsx', '@/server/api'],
  ['cli/commands/check.ts', '@/server/runtime'],
  ['server/proposals/a.ts', '@/server/git/refs'],
  ['server/proposals/a.ts', '../git/refs'],
  ['server/policy/a.ts', '@/server/spaces'],
  ['server/actions/a.ts', '@/server/git'],
  ['server/api/routers/a.ts', '@/server/db'],
  ['server/spaces/a.ts', '@/testing/corpus'],
])('%s may not import %s', (from, specifier) => {
  expect(importFault(from, specifier, false)).toBeTypeOf('string');
});

test.each([
  ['server/proposals/a.ts', '@/server/git', false],
  ['server/proposals/checks/a.ts', '../b', false],
  ['server/policy/a.ts', '@/server/platform', false],
  ['cli/commands/serve.ts', '@/server/runtime', false],
  ['components/api/trpc.ts', '@/server/api', true],
])('%s may import %s', (from, specifier, typeOnly) => {
  expect(importFault(from, specifier, typeOnly)).toBeUndefined();
});
