import type { Command } from 'commander';
import { connectToSpace } from '../api';
import { report } from '../output';
import { parseProposalNumber } from '../proposal-text';

export function register(program: Command): void {
  const duplicates = program.command('duplicates').description('list and dismiss duplicates');

  duplicates
    .command('list', { isDefault: true })
    .description('list the open pairs on main, and the dismissed ones')
    .action(async (_options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const found = await api.duplicates.list.query({ space });
      const lines = [
        ...found.open.map(({ message }) => message),
        ...found.dismissed.map(
          ({ paths, email, reason }) => `${paths.join(' and ')}: dismissed by ${email}: ${reason}`,
        ),
      ];
      report(command, found, () => lines.join('\n') || 'No duplicates.');
    });

  duplicates
    .command('dismiss <first> <second>')
    .description('say that two types or properties are different things')
    .requiredOption('--reason <text>', 'why')
    .option('--pr <number>', 'the proposal that brings the pair', parseProposalNumber)
    .action(async (first: string, second: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const { reason, pr: number } = command.opts<{ reason: string; pr?: number }>();
      await api.duplicates.dismiss.mutate({ space, paths: [first, second], reason, number });
      report(
        command,
        { paths: [first, second], reason },
        () => `Dismissed ${first} and ${second}.`,
      );
    });

  duplicates
    .command('restore <first> <second>')
    .description('take a dismissal back')
    .action(async (first: string, second: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      await api.duplicates.restore.mutate({ space, paths: [first, second] });
      report(command, { paths: [first, second] }, () => `Restored ${first} and ${second}.`);
    });
}
