import { Option } from 'commander';
import type { Command } from 'commander';
import type { Side } from '@/core/merge';
import { connectToSpace, serverUrl } from '../api';
import { formatConflicts } from '../conflicts';
import { CliError, columns, report } from '../output';

export function register(program: Command): void {
  const branch = program.command('branch').description('work with branches');

  branch
    .command('create <name>')
    .description('start a branch from main')
    .action(async (name: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const created = await api.branches.create.mutate({ space, name });
      report(command, created, () => `Created ${created.name}.`);
    });

  branch
    .command('list')
    .description('list the branches and their states')
    .option('--merged', 'list those that were merged instead')
    .action(async ({ merged }: { merged?: boolean }, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const branches = await api.branches.list.query({ space, merged });
      const rows = branches.map(({ name, state, proposal, isBehind }) => [
        name,
        state,
        proposal ? `#${proposal.number}` : '',
        isBehind ? 'behind main' : '',
      ]);
      report(command, { branches }, () => columns(rows));
    });

  branch
    .command('rebase <name>')
    .description("bring main's changes into a branch")
    .addOption(
      new Option(
        '--take <side>',
        'settle every conflict for the branch (ours) or for main (theirs)',
      ).choices(['ours', 'theirs']),
    )
    .action(async (name: string, { take }: { take?: Side }, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const request = { space, branch: name, take };
      const { conflicts, head, main } = await api.branches.previewRebase.query(request);
      if (conflicts.length > 0) {
        const page = `${serverUrl()}/s/${[space, 'rebase', ...name.split('/')].map(encodeURIComponent).join('/')}`;
        const list = formatConflicts(conflicts, { ours: name, theirs: 'main' });
        throw new CliError(`${list}\nResolve them at ${page}, or pass --take.`, 1, 'conflict', {
          conflicts,
        });
      }
      const rebased = await api.branches.rebase.mutate({ ...request, seen: { head, main } });
      report(command, { name, ...rebased, conflicts }, () =>
        rebased.moved ? `Rebased ${name} on main.` : `${name} is up to date.`,
      );
    });

  branch
    .command('delete <name>')
    .description('delete a branch, and close its proposal')
    .action(async (name: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      await api.branches.delete.mutate({ space, branch: name });
      report(command, { name, deleted: true }, () => `Deleted ${name}.`);
    });
}
