import { createInterface } from 'node:readline/promises';
import type { Command } from 'commander';
import { printable } from './output';

/** True with `--yes`. Otherwise a person at a terminal is asked, and a script gets no. */
export async function confirmed(command: Command, question: string): Promise<boolean> {
  const { yes, json } = command.optsWithGlobals<{ yes?: boolean; json?: boolean }>();
  if (yes || json || !process.stdin.isTTY) return Boolean(yes);
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test((await terminal.question(`${printable(question)} [y/N] `)).trim());
  } finally {
    terminal.close();
  }
}
