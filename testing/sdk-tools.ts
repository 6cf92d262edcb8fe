import { execFile } from 'node:child_process';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');

export const TSC = path.join(ROOT, 'node_modules/typescript/bin/tsc');

/** Where `npm run test:sdks` installs its tools. */
export function toolPath(name: string) {
  return path.join(ROOT, '.cache/sdk-tools', name);
}

/** Resolves to what the program printed. If it fails, that is in the error. */
export function run(program: string, args: string[], cwd: string, env = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
    execFile(program, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`.slice(0, 8000)));
      else resolve(stdout + stderr);
    });
  });
}

export function mypy(targets: string[], cwd: string, env = {}) {
  const args = ['--strict', '--cache-dir', toolPath('mypy-cache'), ...targets];
  return run(toolPath('python/bin/mypy'), args, cwd, env);
}
