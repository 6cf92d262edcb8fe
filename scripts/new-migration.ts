// Writes the migration from the last commit's Prisma schema to the working tree's.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PRISMA } from './build/database';
import { ROOT, runNode } from './build/project';

const [name = ''] = process.argv.slice(2);
if (!/^\w+$/.test(name)) {
  console.error('Usage: npm run db:migration -- NAME (letters, digits and underscores)');
  process.exit(2);
}

const git = (...args: string[]): string => execFileSync('git', args, { cwd: ROOT }).toString();
const committed = mkdtempSync(path.join(tmpdir(), 'eom-schema-'));
for (const file of git('ls-tree', '--name-only', 'HEAD', 'prisma/schema/').trim().split('\n')) {
  writeFileSync(path.join(committed, path.basename(file)), git('show', `HEAD:${file}`));
}

const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
const script = path.join(ROOT, 'prisma/migrations', `${stamp}_${name}`, 'migration.sql');
mkdirSync(path.dirname(script), { recursive: true });
const sides = ['--from-schema', committed, '--to-schema', 'prisma/schema'];
runNode(PRISMA, ['migrate', 'diff', ...sides, '--script', '--output', script]);
rmSync(committed, { recursive: true });
console.log(`Wrote ${path.relative(ROOT, script)}`);
