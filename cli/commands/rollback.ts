import type { Command } from 'commander';
import { connectToSpace } from '../api';
import { confirmed } from '../confirm';
import { report } from '../output';
import { exitIfUnpublished, formatStores } from '../stores';

interface RollbackOptions {
  reason: string;
  release?: string;
  dryRun?: boolean;
  yes?: boolean;
}

export function register(program: Command): void {
  program
    .command('rollback')
    .description('undo the newest release, schema and data, as a new version')
    .requiredOption('--reason <text>', 'why, for the changelog and the audit log')
    .option('--release <version>', 'after a rollback: the release before, to go further back')
    .option('--dry-run', 'only say what would happen')
    .option('--yes', 'confirm that later writes which do not fit are archived')
    .action(async ({ reason, release, dryRun, yes }: RollbackOptions, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const preview = await api.releases.previewRollback.query({ space, version: release });
      const concerns = [...preview.losses.map(({ message }) => message), ...preview.unchecked];
      const outlook = [
        `Version ${preview.version} would restore ${preview.restores}.`,
        ...concerns,
      ].join('\n');
      if (dryRun) return report(command, preview, () => outlook);

      const confirm =
        concerns.length > 0 ? await confirmed(command, `${outlook}\nRoll back?`) : yes;
      const done = await api.releases.rollback.mutate({
        space,
        version: preview.undoes,
        reason,
        confirm,
      });
      const { stores } = await api.releases.status.query({ space });
      report(command, { ...done, stores }, () =>
        [`Rolled back ${done.undoes} as ${done.version}.`, formatStores(stores)].join('\n'),
      );
      exitIfUnpublished(stores);
    });
}
