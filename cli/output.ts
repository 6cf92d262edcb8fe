import type { Command } from 'commander';

/** A finding or refusal (exit 1), or wrong usage (exit 2), told without a stack trace. */
export class CliError extends Error {
  constructor(
    message: string,
    readonly exitCode: 1 | 2 = 1,
    readonly code: string = exitCode === 2 ? 'usage' : 'refused',
    readonly details?: object,
  ) {
    super(message);
  }
}

/** Schemas and comments are other people's text: they must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}

/** Prints a command's result: one JSON document with `--json`, else the text for people. */
export function report(command: Command, document: object, text: () => string): void {
  const { json } = command.optsWithGlobals<{ json?: boolean }>();
  const output = json ? JSON.stringify(document, null, 2) : printable(text());
  if (output) process.stdout.write(`${output}\n`);
}

/** Rows as lines, with their cells aligned. */
export function columns(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  }
  const pad = (cell: string, index: number): string => cell.padEnd(widths[index]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
