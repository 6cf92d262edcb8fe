import type { Command } from 'commander';
import { connect } from '../api';
import { columns, report } from '../output';

interface AddOptions {
  name?: string;
  admin?: boolean;
  token?: boolean;
}

function describeLink(email: string, link: string, expiresAt: string): string {
  return `Send this link to ${email}. It works once, until ${expiresAt.slice(0, 10)}:\n${link}`;
}

export function register(program: Command): void {
  const user = program.command('user').description('manage accounts, as an admin');

  user
    .command('add <email>')
    .description('invite someone, and print the link that sets their password')
    .option('--name <name>', 'their name')
    .option('--admin', 'make them an admin of the installation')
    .option('--token', 'also create an API token that acts as them (audited)')
    .action(async (email: string, options: AddOptions, command: Command) => {
      const input = { email, name: options.name, isAdmin: options.admin, withToken: options.token };
      const invited = await connect().users.invite.mutate(input);
      const token = invited.token ? `\nTheir API token, not shown again:\n${invited.token}` : '';
      report(
        command,
        invited,
        () => describeLink(invited.email, invited.link, invited.expiresAt) + token,
      );
    });

  user
    .command('list')
    .description('list the accounts')
    .action(async (_options: object, command: Command) => {
      const users = await connect().users.list.query();
      report(command, { users }, () =>
        columns(users.map((one) => [one.email, one.name, one.status, one.isAdmin ? 'admin' : ''])),
      );
    });

  user
    .command('reset <email>')
    .description('print a link that sets a new password')
    .action(async (email: string, _options: object, command: Command) => {
      const { link, expiresAt } = await connect().users.resetPassword.mutate({ email });
      report(command, { email, link, expiresAt }, () => describeLink(email, link, expiresAt));
    });

  for (const [verb, disabled, description] of [
    ['disable', true, 'sign someone out and revoke their tokens'],
    ['enable', false, 'let a disabled account sign in again'],
  ] as const) {
    user
      .command(`${verb} <email>`)
      .description(description)
      .action(async (email: string, _options: object, command: Command) => {
        await connect().users.setDisabled.mutate({ email, disabled });
        report(command, { email, disabled }, () => `${email} is ${verb}d.`);
      });
  }
}
