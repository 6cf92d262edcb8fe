import type { Command } from 'commander';
import { connectToSpace } from '../api';
import type { Api } from '../api';
import { report } from '../output';
import { exitIfUnpublished, formatStores } from '../stores';

interface PendingMigration {
  store: string;
  version: string;
  statements: string[];
}

async function pendingMigrations(api: Api, space: string): Promise<PendingMigration[]> {
  const { releases } = await api.releases.status.query({ space });
  const pending: PendingMigration[] = [];
  for (const { version, stores } of releases.toReversed()) {
    const behind = stores.filter(({ state }) => state !== 'applied' && state !== 'rolled_back');
    if (behind.length === 0) continue;
    for (const { name, statements } of (await api.releases.plan.query({ space, version })).stores) {
      if (!behind.some((store) => store.name === name)) continue;
      pending.push({ store: name, version, statements: statements.map(({ text }) => text) });
    }
  }
  return pending;
}

export function register(program: Command): void {
  program
    .command('publish')
    .description('bring every store that is behind up to main')
    .option('--dry-run', 'print what each store would be sent, and send nothing')
    .action(async ({ dryRun }: { dryRun?: boolean }, command: Command) => {
      const { api, space } = await connectToSpace(command);
      if (dryRun) {
        const pending = await pendingMigrations(api, space);
        const scripts = pending.map((one) =>
          [`${one.store}, ${one.version}:`, ...one.statements].join('\n'),
        );
        return report(command, { pending }, () => scripts.join('\n\n') || 'No store is behind.');
      }
      await api.releases.retry.mutate({ space });
      const { version, stores } = await api.releases.status.query({ space });
      report(command, { version, stores }, () => formatStores(stores));
      exitIfUnpublished(stores);
    });
}
