/** `build` compiles policies/ to the committed wasm; `check` lints, tests and compares it. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ENTRYPOINTS } from '@/core/policy/engine';
import { wasmInBundle } from '@/server/policy/opa-bundle';
import { ROOT } from './build/project';

const OPA_VERSION = '1.22.0';
const POLICIES = path.join(ROOT, 'policies');
const WASM = path.join(POLICIES, 'policy.wasm');

function run(program: string, args: string[], env: Record<string, string> = {}): string {
  const { status, error, stdout } = spawnSync(program, args, {
    // File names end up in the wasm, so they must not depend on where the project lies.
    cwd: POLICIES,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, ...env },
  });
  if (error) throw new Error(`Cannot run ${program}. Install Go, or set EOM_OPA to an opa binary.`);
  if (status !== 0) throw new Error(`${stdout}\`${path.basename(program)} ${args[0]}\` failed.`);
  return stdout;
}

function installOpa(): string {
  const folder = path.join(ROOT, '.cache', `opa-${OPA_VERSION}`);
  const opa = path.join(folder, process.platform === 'win32' ? 'opa.exe' : 'opa');
  if (!existsSync(opa)) {
    console.log(`Building OPA ${OPA_VERSION}…`);
    const source = `github.com/open-policy-agent/opa@v${OPA_VERSION}`;
    run('go', ['install', source], { GOBIN: folder, CGO_ENABLED: '0' });
  }
  return opa;
}

function findOpa(): string {
  const given = process.env.EOM_OPA;
  const opa = given && existsSync(given) ? path.resolve(given) : given || installOpa();
  if (!run(opa, ['version']).includes(`Version: ${OPA_VERSION}\n`)) {
    throw new Error(`${opa} is not OPA ${OPA_VERSION}, and another version builds other bytes.`);
  }
  return opa;
}

function compile(opa: string, sources: string[]): Uint8Array {
  const scratch = mkdtempSync(path.join(tmpdir(), 'eom-policy-'));
  try {
    const bundle = path.join(scratch, 'bundle.tar.gz');
    const entrypoints = ENTRYPOINTS.flatMap((entrypoint) => ['-e', entrypoint]);
    const rules = sources.filter((name) => !name.endsWith('_test.rego'));
    run(opa, ['build', '-t', 'wasm', '-o', bundle, ...entrypoints, ...rules]);
    return wasmInBundle(readFileSync(bundle));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function check(opa: string, sources: string[]): void {
  run(opa, ['fmt', '--fail', '--diff', ...sources]);
  run(opa, ['check', '--strict', ...sources]);
  process.stdout.write(run(opa, ['test', ...sources]));
  if (!readFileSync(WASM).equals(compile(opa, sources))) {
    throw new Error('policies/policy.wasm does not match the Rego. Run `npm run policy:build`.');
  }
  console.log('policies/policy.wasm matches the Rego.');
}

try {
  const sources = readdirSync(POLICIES)
    .filter((name) => name.endsWith('.rego'))
    .sort();
  if (process.argv[2] === 'build') writeFileSync(WASM, compile(findOpa(), sources));
  else if (process.argv[2] === 'check') check(findOpa(), sources);
  else throw new Error('Usage: scripts/policy.ts build|check');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
