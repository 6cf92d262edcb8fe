// Runs a TypeScript script, installing the dependencies first where they are missing or outdated.
// It is plain JavaScript because it must run on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`EOM Studio needs Node 20.19 or later. This is ${process.version}.`);
  process.exit(1);
}

const root = path.resolve(import.meta.dirname, '..');

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(lockFile) {
  const file = path.join(root, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

const installed = lockedPackages('node_modules/.package-lock.json');
const upToDate = Object.entries(lockedPackages('package-lock.json')).every(
  ([name, { version, optional }]) => !name || optional || installed[name]?.version === version,
);

if (!upToDate) {
  console.log('Installing dependencies (about a minute)…');
  // No dependency needs its install script, and Prisma's would download an engine that is not used.
  const install =
    'npm ci --global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(install, { cwd: root, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const [script = ''] = process.argv.splice(2, 1);
const { register } = await import('tsx/esm/api');
register({ tsconfig: path.join(root, 'tsconfig.json') });
await import(pathToFileURL(path.join(root, script)).href);
