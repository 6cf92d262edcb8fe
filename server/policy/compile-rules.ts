import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import type { SourceFile } from '@/core/model';
import { pathFault } from '@/core/repository';
import { sha256 } from '@/core/text';
import { RecentCache } from '@/server/platform';
import { wasmInBundle } from './opa-bundle';
import { RULES_ENTRYPOINT } from './run-rules';

const COMPILE_MILLISECONDS = 30_000;

interface Capabilities {
  builtins: { name: string; nondeterministic?: boolean }[];
}

const compiled = new RecentCache<Uint8Array>(32);

async function opa(args: string[], cwd?: string): Promise<string> {
  try {
    const { stdout } = await promisify(execFile)('opa', args, {
      cwd,
      // The server's secrets stay out of a process that reads other people's text.
      env: { PATH: process.env.PATH } as unknown as NodeJS.ProcessEnv,
      timeout: COMPILE_MILLISECONDS,
      killSignal: 'SIGKILL',
    });
    return stdout;
  } catch (thrown) {
    const { stdout, stderr, killed, message } = thrown as Error & Record<string, string>;
    const output = `${stdout ?? ''}${stderr ?? ''}`.replace(/^error: /, '').trim();
    throw new Error(killed ? 'they took too long to compile' : output || message, {
      cause: thrown,
    });
  }
}

/** Whether `opa` is on the PATH. */
export function canCompileRules(): Promise<boolean> {
  return opa(['capabilities', '--current']).then(
    () => true,
    () => false,
  );
}

/** A rule sees its input and nothing else: no network, clock or environment. */
async function confinedCapabilities(): Promise<object> {
  const current = JSON.parse(await opa(['capabilities', '--current'])) as Capabilities;
  const builtins = current.builtins.filter(({ nondeterministic }) => !nondeterministic);
  return { ...current, builtins, allow_net: [] };
}

async function compile(sources: readonly SourceFile[]): Promise<Uint8Array> {
  const scratch = await mkdtemp(path.join(tmpdir(), 'eom-rules-'));
  try {
    for (const source of sources) {
      const fault = pathFault(source.path);
      if (fault) throw new Error(fault);
      await mkdir(path.join(scratch, path.dirname(source.path)), { recursive: true });
      await writeFile(path.join(scratch, source.path), source.text);
    }
    await writeFile(
      path.join(scratch, 'allowed.json'),
      JSON.stringify(await confinedCapabilities()),
    );
    const options = ['-t', 'wasm', '-e', RULES_ENTRYPOINT, '--capabilities', 'allowed.json'];
    await opa(['build', ...options, '-o', 'bundle.tar.gz', ...sources.map((s) => s.path)], scratch);
    return Uint8Array.from(wasmInBundle(await readFile(path.join(scratch, 'bundle.tar.gz'))));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Rejects with the compiler's own words, which name the file and the line. */
export function compileRules(sources: readonly SourceFile[]): Promise<Uint8Array> {
  return compiled.get(sha256(JSON.stringify(sources)), () => compile(sources));
}
