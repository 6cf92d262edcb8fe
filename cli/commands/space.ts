import { Option } from 'commander';
import type { Command } from 'commander';
import { TIERS } from '@/core/model';
import type { Tier } from '@/core/model';
import { SOURCE_KINDS } from '@/core/targets/address';
import type { ApiOutputs } from '@/server/api';
import { connect, connectToSpace } from '../api';
import { readAuthoredFiles } from '../authored-files';
import { confirmed } from '../confirm';
import { formatCounts } from '../diagnostics';
import { CliError, columns, report } from '../output';
import { PASSWORD_HELP, storeAddress } from '../store-address';
import type { AddressOptions } from '../store-address';

interface CreateOptions extends AddressOptions {
  from?: string;
  fromStore?: string;
  sample?: boolean;
  tier?: Tier;
  description?: string;
  visibility?: 'private' | 'members';
}

function describe({ name, version, tier, counts, archived }: ApiOutputs['spaces']['get']): string {
  return [
    `${name} ${version}, tier ${tier}${archived ? ', archived' : ''}`,
    formatCounts(counts),
  ].join('\n');
}

export function register(program: Command): void {
  const space = program.command('space').description('create and manage Spaces');

  space
    .command('create <name>')
    .description('create a Space, with you as its admin')
    .option('--from <path>', 'a schema file, or a folder of them')
    .addOption(
      new Option(
        '--from-store <url>',
        'the schema of a live Neo4j, TypeDB or FalkorDB database',
      ).conflicts(['from', 'sample']),
    )
    .option('--database <name>', 'with --from-store: the database or graph')
    .option('--username <name>', 'with --from-store: who signs in')
    .addHelpText('after', PASSWORD_HELP)
    .addOption(new Option('--sample', 'fill it with the retail sample').conflicts(['from', 'tier']))
    .addOption(new Option('--tier <tier>', 'who must approve (default: domain)').choices(TIERS))
    .addOption(
      new Option('--visibility <who>', 'who sees it (default: private)').choices([
        'private',
        'members',
      ]),
    )
    .option('--description <text>', 'what it is for')
    .action(async (name: string, options: CreateOptions, command: Command) => {
      const { from, fromStore, database, username, sample, ...facts } = options;
      const authored = from === undefined ? [] : readAuthoredFiles(from);
      const address = fromStore && storeAddress(fromStore, SOURCE_KINDS, { database, username });
      const { spaces, stores } = connect();
      const { files, notes } = address
        ? await stores.inspect.mutate(address)
        : { files: authored, notes: [] };
      const created = await (sample
        ? spaces.createSample.mutate({ name, ...facts })
        : spaces.create.mutate({ name, files, ...facts }));
      report(command, { ...created, notes }, () => [describe(created), ...notes].join('\n'));
    });

  space
    .command('show [name]')
    .description("show a Space's version and size")
    .action(async (name: string | undefined, _options: object, command: Command) => {
      const named = name ?? (await connectToSpace(command)).space;
      const shown = await connect().spaces.get.query({ space: named });
      report(command, shown, () => describe(shown));
    });

  space
    .command('list')
    .description('list the Spaces that you can see')
    .action(async (_options: object, command: Command) => {
      const spaces = await connect().spaces.list.query();
      report(command, { spaces }, () =>
        columns(spaces.map(({ name, version, description }) => [name, version, description])),
      );
    });

  space
    .command('rename <name> <new-name>')
    .description('rename a Space; its names in the stores stay')
    .action(async (name: string, newName: string, _options: object, command: Command) => {
      const renamed = await connect().spaces.update.mutate({ space: name, name: newName });
      report(command, renamed, () => `${name} is now ${renamed.name}.`);
    });

  space
    .command('archive <name>')
    .description('make a Space read-only')
    .option('--undo', 'make it writable again')
    .action(async (name: string, { undo }: { undo?: boolean }, command: Command) => {
      await connect().spaces.archive.mutate({ space: name, archived: !undo });
      report(
        command,
        { name, archived: !undo },
        () => `${name} is ${undo ? 'restored' : 'archived'}.`,
      );
    });

  space
    .command('delete <name>')
    .description('delete a Space with its history and data, for good')
    .option('--yes', 'do not ask')
    .action(async (name: string, _options: object, command: Command) => {
      const consequence = `This deletes the schema, history and data of ${name} for good.`;
      if (!(await confirmed(command, `${consequence} Go on?`))) {
        throw new CliError(`${consequence} Confirm with --yes.`);
      }
      await connect().spaces.delete.mutate({ space: name, confirm: name });
      report(command, { name, deleted: true }, () => `Deleted ${name}.`);
    });
}
