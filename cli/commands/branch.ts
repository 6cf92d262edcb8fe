import type { Command } from 'commander';
import { connectToSpace } from '../api';
import { columns, report } from '../output';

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
    .command('delete <name>')
    .description('delete a branch, and close its proposal')
    .action(async (name: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      await api.branches.delete.mutate({ space, branch: name });
      report(command, { name, deleted: true }, () => `Deleted ${name}.`);
    });
}
