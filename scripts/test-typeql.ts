// Builds the official TypeQL parser, and runs the tests that put what we write through it.
// Usage: npm run test:typeql -- [vitest arguments]
import { cpSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './build/project';
import { run } from './run';

// Built in a copy, so that Cargo's lock file and output stay out of the sources.
const crate = path.join(ROOT, '.cache/typeql-parser');
const target = path.join(crate, 'target');
cpSync(path.join(ROOT, 'scripts/typeql-parser'), crate, {
  recursive: true,
  preserveTimestamps: true,
});
run('cargo', [
  'build',
  '--quiet',
  '--manifest-path',
  path.join(crate, 'Cargo.toml'),
  '--target-dir',
  target,
]);

const vitest = path.join(ROOT, 'node_modules/vitest/vitest.mjs');
run(process.execPath, [vitest, 'run', '--project', 'grammar', ...process.argv.slice(2)], {
  EOM_TEST_TYPEQL_PARSER: path.join(target, 'debug/typeql-parser'),
});
