// Installs the package outside the checkout, from a tarball and from a git URL, and runs the
// browser test of the sample's review against each.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildProject } from './build/index';
import { ROOT, runNode } from './build/project';
import { provideChromium } from './chromium';

const folder = mkdtempSync(path.join(tmpdir(), 'eom-install-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

function npm(cwd: string, ...args: string[]): void {
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

async function tarball(): Promise<string> {
  await buildProject();
  npm(ROOT, 'pack', '--pack-destination', folder);
  return path.join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  );
}

const SOURCES: Record<string, () => Promise<string> | string> = {
  tarball,
  git: () => `git+${pathToFileURL(ROOT).href}`,
};

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(SOURCES)) {
  console.log(`Installing from the ${name} source…`);
  const source = await SOURCES[name]!();
  const home = path.join(folder, name);
  mkdirSync(home);
  npm(home, 'install', '--prefix', home, '--prefer-offline', '--no-audit', source);
  const EOM_TEST_BIN = path.join(home, 'node_modules/.bin/eom');
  const test = ['test', 'review.spec', '--grep', 'a newcomer'];
  runNode('node_modules/@playwright/test/cli.js', test, {
    EOM_TEST_BIN,
    EOM_TEST_TMP: folder,
    ...provideChromium(),
  });
}
