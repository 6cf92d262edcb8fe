import type { Command } from 'commander';
import { fetchApi } from '../api';
import { saveResponse } from '../download';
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
      const saved = await saveResponse(await fetchApi('/api/backup', { method: 'POST' }), file);
      report(command, saved, () => `Wrote ${file} (${(saved.bytes / 1e6).toFixed(1)} MB).`);
    });
}
