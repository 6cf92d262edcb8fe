import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** `EOM_TEST_BIN` names an installed copy to test in place of the checkout. */
export const EOM_BIN =
  process.env.EOM_TEST_BIN ?? path.resolve(import.meta.dirname, '../cli/bin.js');

/** Runs the built command, as a user would. `json` is its standard output, where that is JSON. */
export function eom(args: string[], env: Record<string, string> = {}) {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
    execFile(process.execPath, [EOM_BIN, ...args], options, (error, stdout, stderr) => {
      const json = args.includes('--json') && stdout ? JSON.parse(stdout) : undefined;
      resolve({ exitCode: error?.code ?? 0, stdout, stderr, json });
    });
  });
}

let scratch: string | undefined;

/** A new folder that holds the given files, removed when the process ends. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  if (!scratch) {
    const own = mkdtempSync(path.join(process.env.EOM_TEST_TMP ?? tmpdir(), 'eom-'));
    process.on('exit', () => rmSync(own, { recursive: true, force: true }));
    scratch = own;
  }
  const folder = mkdtempSync(path.join(scratch, 't'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
