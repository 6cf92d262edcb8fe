// Installs mypy, pypiserver and Verdaccio into .cache, and runs the tests that compile the SDKs,
// call a server with them and push them to those registries. Needs Python 3.11 and Go.
// Usage: npm run test:sdks -- [vitest arguments]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, runNode } from './build/project';
import { run } from './run';

const PYTHON_TOOLS = ['mypy==2.5.0', 'pypiserver==2.4.3', 'passlib==1.7.4'];
/** Later versions need Node 22. */
const VERDACCIO = 'verdaccio@6.1.6';

const tools = path.join(ROOT, '.cache/sdk-tools');
const stamp = path.join(tools, 'installed');
const wanted = [...PYTHON_TOOLS, VERDACCIO].join('\n');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  const [python, npm] = [path.join(tools, 'python'), path.join(tools, 'npm')];
  mkdirSync(npm, { recursive: true });
  run('python3', ['-m', 'venv', python]);
  run(path.join(python, 'bin/pip'), ['install', '--quiet', ...PYTHON_TOOLS]);
  run('npm', [
    'install',
    '--prefix',
    npm,
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    VERDACCIO,
  ]);
  writeFileSync(stamp, wanted);
}

runNode('node_modules/vitest/vitest.mjs', ['run', '--project', 'sdks', ...process.argv.slice(2)]);
