import type { Command } from 'commander';
import { connectToSpace } from '../api';
import { columns, report } from '../output';
import { formatStores } from '../stores';

export function register(program: Command): void {
  program
    .command('status')
    .description('show the releases, and how far each store has come')
    .action(async (_options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const status = await api.releases.status.query({ space });
      const releases = status.releases.map(({ version, createdAt, stores, title }) => [
        version,
        createdAt.slice(0, 16).replace('T', ' '),
        [...new Set(stores.map(({ state }) => state))].join(', '),
        title,
      ]);
      report(command, status, () =>
        [`${space} is at ${status.version}.`, formatStores(status.stores), columns(releases)].join(
          '\n\n',
        ),
      );
    });
}
