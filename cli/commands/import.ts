import { createReadStream, statSync } from 'node:fs';
import type { Command } from 'commander';
import { fetchApi } from '../api';
import { CliError, report } from '../output';

interface Imported {
  space: string;
  version: string;
  counts: { files: number; objects: number; links: number };
  masked: string[];
}

function summary({ space, version, counts, masked }: Imported): string {
  const made = `Created ${space} at ${version}. Files: ${counts.files}; objects: ${counts.objects}; links: ${counts.links}.`;
  return masked.length === 0
    ? made
    : `${made}\nThe export was made without clearance, and lacks: ${masked.join(', ')}.`;
}

export function register(program: Command): void {
  program
    .command('import <file>')
    .description('make a new Space from what `eom export` wrote; - reads standard input')
    .option('--name <name>', 'the same as --space: by default, the name that it had')
    .action(async (file: string, options: { name?: string }, command: Command) => {
      if (file !== '-' && (statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? true)) {
        throw new CliError(`There is no file ${file}.`, 2);
      }
      const name = options.name ?? command.optsWithGlobals<{ space?: string }>().space;
      const query = name === undefined ? '' : `?name=${encodeURIComponent(name)}`;
      const body = file === '-' ? process.stdin : createReadStream(file);
      const request = { method: 'POST', body, duplex: 'half' } as unknown as RequestInit;
      const imported = (await (await fetchApi(`/api/import${query}`, request)).json()) as Imported;
      report(command, imported, () => summary(imported));
    });
}
