// `npm test` runs everything; `npm test -- unit [FILES]` and `npm test -- browser [FILES]` a part.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildProject } from './build/index';
import { runNode } from './build/project';
import { provideChromium } from './chromium';

const [part, ...filters] = process.argv.slice(2);
if (part !== undefined && part !== 'unit' && part !== 'browser') {
  console.error('Usage: npm test [-- unit|browser [FILES]]');
  process.exit(2);
}

// Test workers can be ended before they tidy up, so all that they write goes below one folder.
const EOM_TEST_TMP = mkdtempSync(path.join(tmpdir(), 'eom-test-'));
process.on('exit', () => rmSync(EOM_TEST_TMP, { recursive: true, force: true, maxRetries: 5 }));

await buildProject(part === 'unit' ? ['database', 'cli'] : []);
if (part !== 'browser')
  runNode('node_modules/vitest/vitest.mjs', ['run', '--project', 'main', ...filters], {
    EOM_TEST_TMP,
  });
if (part !== 'unit') {
  const browser = provideChromium();
  runNode('node_modules/@playwright/test/cli.js', ['test', ...filters], {
    EOM_TEST_TMP,
    ...browser,
  });
}
