import { spawnSync } from 'node:child_process';
import { ROOT } from './build/project';

/** Runs a program in the project's folder. If it fails, so does this process. */
export function run(program: string, args: string[], env: Record<string, string> = {}): void {
  const options = { cwd: ROOT, env: { ...process.env, ...env } };
  const { status, error } = spawnSync(program, args, { ...options, stdio: 'inherit' });
  if (error) console.error(`Cannot run ${program}: ${error.message}. Is it installed?`);
  if (status !== 0) process.exit(status ?? 1);
}
