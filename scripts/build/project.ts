import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');

/** Neither tool may call home from a user's build. */
export const QUIET_TOOLS = { NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1' };

/** Runs a script with this Node, and ends this process with it if it fails. */
export function runNode(script: string, args: string[], env: Record<string, string> = {}): void {
  const { status } = spawnSync(process.execPath, [path.join(ROOT, script), ...args], {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...QUIET_TOOLS, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

function filesUnder(input: string): string[] {
  const start = path.join(ROOT, input);
  if (!existsSync(start)) return [];
  if (statSync(start).isFile()) return [start];
  return readdirSync(start, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.test\.tsx?$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
}

export interface BuildStep {
  name: string;
  title: string;
  /** Files and folders, from the project's root. */
  inputs: string[];
  output: string;
  run(): Promise<void> | void;
}

/** Runs a step unless its output was built from the same inputs. */
export async function runStep(step: BuildStep): Promise<void> {
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', 'scripts/build', ...step.inputs].flatMap(filesUnder)) {
    hash.update(path.relative(ROOT, file)).update(readFileSync(file));
  }
  const digest = hash.digest('hex');
  const stamp = path.join(ROOT, '.cache/build', step.name);
  const isBuilt = existsSync(stamp) && existsSync(path.join(ROOT, step.output));
  if (isBuilt && readFileSync(stamp, 'utf8') === digest) return;

  console.log(`${step.title}…`);
  rmSync(stamp, { force: true });
  await step.run();
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}
