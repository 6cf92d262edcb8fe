// Runs the server's tests on a real PostgreSQL, which is started in a temporary folder.
import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildProject } from './build/index';
import { runNode } from './build/project';
import { freePort, LOOPBACK } from './stores/process';

const DEBIAN_FOLDER = '/usr/lib/postgresql';

/** The services whose work is mostly the database's. */
const SUITES = [
  'api/',
  'audit/',
  'auth/',
  'backup/',
  'branches/',
  'members/',
  'notifications/',
  'proposals/',
  'publish/publish',
  'runtime/',
];

function program(name: string): string {
  const newest = existsSync(DEBIAN_FOLDER)
    ? Math.max(...readdirSync(DEBIAN_FOLDER).map(Number))
    : 0;
  return newest ? path.join(DEBIAN_FOLDER, String(newest), 'bin', name) : name;
}

/** PostgreSQL refuses to run as root. */
function owner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

if (spawnSync(program('initdb'), ['--version']).error) {
  console.error('These tests need the PostgreSQL server programs (initdb, pg_ctl).');
  process.exit(1);
}

await buildProject(['database', 'cli']);
const folder = mkdtempSync(path.join(tmpdir(), 'eom-postgres-'));
const EOM_TEST_TMP = mkdtempSync(path.join(tmpdir(), 'eom-test-'));
const user = owner();
if (user) chownSync(folder, user.uid, user.gid);
const options = { cwd: folder, stdio: 'ignore', ...user } as const;
process.on('exit', () => {
  spawnSync(program('pg_ctl'), ['stop', '-D', folder, '-m', 'immediate'], options);
  for (const own of [folder, EOM_TEST_TMP])
    rmSync(own, { recursive: true, force: true, maxRetries: 5 });
});

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const port = await freePort();
const settings = `-h ${LOOPBACK} -p ${port} -k "" -c fsync=off -c max_connections=200`;
execFileSync(
  program('initdb'),
  ['-D', folder, '-U', 'eom', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync'],
  options,
);
execFileSync(program('pg_ctl'), ['start', '-D', folder, '-w', '-o', settings], options);

const given = process.argv.slice(2);
const files = given.length > 0 ? given : SUITES.map((suite) => `server/${suite}`);
runNode('node_modules/vitest/vitest.mjs', ['run', '--project', 'main', ...files], {
  EOM_TEST_TMP,
  EOM_TEST_POSTGRES_URL: `postgresql://eom@${LOOPBACK}:${port}/postgres`,
});
