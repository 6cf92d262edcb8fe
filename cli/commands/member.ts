import { Option } from 'commander';
import type { Command } from 'commander';
import { ROLES } from '@/core/policy';
import type { ApiInputs } from '@/server/api';
import { connectToSpace } from '../api';
import { columns, report } from '../output';

type Grant = Pick<ApiInputs['members']['add'], 'role' | 'path'>;

function roleOption(description: string): Option {
  return new Option('--role <role>', description).choices([...ROLES, 'clearance']);
}

function describe({ role, path }: { role: string; path: string }): string {
  return path ? `${role} on ${path}` : role;
}

export function register(program: Command): void {
  const member = program.command('member').description('manage who may do what in a Space');

  member
    .command('add <email>')
    .description('grant a role, in place of the one they have there, or clearance')
    .addOption(roleOption('what to grant').makeOptionMandatory())
    .option('--path <path>', 'a folder or Ontology (default: the whole Space)')
    .action(async (email: string, grant: Grant, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const added = await api.members.add.mutate({ space, email, ...grant });
      const before = added.replaced ? `, in place of ${added.replaced}` : '';
      report(command, added, () => `${added.email} has ${describe(added)} in ${space}${before}.`);
    });

  member
    .command('remove <email>')
    .description('revoke their grants: all, or those that match')
    .addOption(roleOption('only this one'))
    .option('--path <path>', 'only on this folder or Ontology')
    .action(async (email: string, grant: Partial<Grant>, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const result = await api.members.remove.mutate({ space, email, ...grant });
      report(
        command,
        result,
        () => `Revoked ${result.removed.map(describe).join(', ')} from ${email}.`,
      );
    });

  member
    .command('list')
    .description('list the members and their grants')
    .action(async (_options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const members = await api.members.list.query({ space });
      report(command, { members }, () =>
        columns(members.map((one) => [one.email, one.status, one.grants.map(describe).join(', ')])),
      );
    });
}
