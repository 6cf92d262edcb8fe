// Runs the tests that need real Neo4j and search servers, which it starts on loopback and stops.
// Usage: npm run test:stores -- [--servers neo4j,elasticsearch,opensearch] [vitest arguments]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT } from './build/project';
import { startNeo4j } from './stores/neo4j';
import { stopServers } from './stores/process';
import { startSearchNode } from './stores/search-node';

const SERVERS = new Map<string, (home: string) => Promise<string>>([
  ['neo4j', startNeo4j],
  ['elasticsearch', (home) => startSearchNode('elasticsearch', home)],
  ['opensearch', (home) => startSearchNode('opensearch', home)],
]);

const args = process.argv.slice(2);
const names = args[0] === '--servers' ? args.splice(0, 2)[1]?.split(',') : [...SERVERS.keys()];
if (!names?.every((name) => SERVERS.has(name))) {
  console.error(`--servers takes a list of ${[...SERVERS.keys()].join(', ')}, joined by commas.`);
  process.exit(2);
}

const folder = mkdtempSync(path.join(tmpdir(), 'eom-stores-'));
process.on('exit', () => {
  stopServers();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

const env = { ...process.env };
await Promise.all(
  names.map(async (name) => {
    const home = path.join(folder, name);
    mkdirSync(home);
    env[`EOM_TEST_${name.toUpperCase()}_URL`] ||= await SERVERS.get(name)!(home);
  }),
);
if (!env.EOM_TEST_TYPEDB_URL) {
  console.log('EOM_TEST_TYPEDB_URL is not set: the tests against a TypeDB server are skipped.');
}

const vitest = path.join(ROOT, 'node_modules/vitest/vitest.mjs');
const tests = spawn(process.execPath, [vitest, 'run', '--project', 'stores', ...args], {
  cwd: ROOT,
  stdio: 'inherit',
  env,
});
process.on('exit', () => tests.kill());
const [status] = await once(tests, 'exit');
process.exit(status ?? 1);
