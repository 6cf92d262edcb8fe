import type { Command } from 'commander';
import { connectToSpace } from '../api';
import { confirmed } from '../confirm';
import { CliError, report } from '../output';

export function register(program: Command): void {
  program
    .command('purge <version>')
    .description('delete for good the data that a release archived')
    .option('--yes', 'do not ask')
    .action(async (version: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const consequence = `What ${version} archived is deleted for good, and it can no longer be rolled back.`;
      if (!(await confirmed(command, `${consequence} Go on?`))) {
        throw new CliError(`${consequence} Confirm with --yes.`);
      }
      await api.releases.purge.mutate({ space, version });
      report(command, { version, purged: true }, () => `Purged the archive of ${version}.`);
    });
}
