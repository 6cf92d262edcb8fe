import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import type { Command } from 'commander';
import { fetchApi } from '../api';
import { report } from '../output';

export function register(program: Command): void {
  program
    .command('backup [file]')
    .description(
      'save the whole installation, while it serves, to one file that holds its secrets too',
    )
    .option('--out <file>', 'the same as the argument')
    .action(async (named: string | undefined, { out }: { out?: string }, command: Command) => {
      const file =
        named ??
        out ??
        `eom-${new Date().toISOString().slice(0, 19).replace(/\D/g, '')}.eom-backup`;
      const { body } = await fetchApi('/api/backup', { method: 'POST' });
      // An earlier backup of that name stays until this one is whole.
      const draft = `${file}.partial`;
      try {
        await pipeline(
          Readable.fromWeb(body as ReadableStream),
          createWriteStream(draft, { mode: 0o600, flush: true }),
        );
        await rename(draft, file);
      } finally {
        await rm(draft, { force: true });
      }
      const { size } = await stat(file);
      report(
        command,
        { file, bytes: size },
        () => `Wrote ${file} (${(size / 1e6).toFixed(1)} MB).`,
      );
    });
}
