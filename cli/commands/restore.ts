import { openAsBlob, statSync } from 'node:fs';
import type { Command } from 'commander';
import { fetchApi } from '../api';
import { CliError, report } from '../output';

export function register(program: Command): void {
  program
    .command('restore <file>')
    .description('bring a backup back, into an installation that has no Space')
    .action(async (file: string, _options: object, command: Command) => {
      if (!statSync(file, { throwIfNoEntry: false })?.isFile())
        throw new CliError(`There is no file ${file}.`, 2);
      const response = await fetchApi('/api/restore', {
        method: 'POST',
        body: await openAsBlob(file),
      });
      const restored = (await response.json()) as {
        createdAt: string;
        spaces: number;
        users: number;
      };
      const { createdAt, spaces, users } = restored;
      report(
        command,
        restored,
        () => `Restored the backup of ${createdAt}. Spaces: ${spaces}; accounts: ${users}.`,
      );
    });
}
