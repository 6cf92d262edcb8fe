import { Option } from 'commander';
import type { Command } from 'commander';
import { LOAD_OPTIONS, OPTION_NAMES, optionFlag } from '@/core/loading/options';
import type { OptionSpec } from '@/core/loading/options';
import { connectToSpace } from '../api';
import { requestsOf } from '../load/requests';
import type { LoadFlags } from '../load/requests';
import { reportLoads } from '../load/results';
import { followLoads, startLoads } from '../load/transfer';
import { CliError } from '../output';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

async function load(paths: string[], flags: LoadFlags, command: Command): Promise<void> {
  if ((flags.resume === undefined) === (paths.length === 0)) {
    throw new CliError('Give the files to load, or --resume alone.', 2);
  }
  const requests = flags.resume ? [] : await requestsOf(paths, flags, command);
  const connection = await connectToSpace(command);
  const { api, space } = connection;
  if (flags.resume) await api.loads.resume.mutate({ space, group: flags.resume });
  const group = flags.resume ?? (await startLoads(connection, requests, command));
  await reportLoads(command, space, await followLoads(connection, group));
}

export function register(program: Command): void {
  const command = program
    .command('load')
    .description('load CSV, JSON or XML files as objects and links')
    .argument('[files...]', "data files; or GraMi's two configuration files, or their folder")
    .option('--type <name>', 'what the rows become; repeat it to give each file its own', collect)
    .option('--source <name>', 'the source that maps the file; repeat it for each file', collect)
    .option('--column <property=column>', 'fill a property from a column of another name', collect)
    .option('--player <role=column[:type.property]>', 'say how a player is found', collect)
    .option('--append', 'add values to stored records, and create none')
    .option('--xsd <file>', 'an XML Schema that gives types and lists')
    .option('--dry-run', 'check every row, and change nothing')
    .option('--rejects <file>', 'save the rejected rows there; for several files, a folder')
    .option('--fail-on-rejects', 'exit with 1 if any row is rejected')
    .option('--resume <id>', 'go on with a load that was cancelled or has failed')
    .action(load);
  for (const name of OPTION_NAMES) {
    const { description, choices }: OptionSpec = LOAD_OPTIONS[name];
    const option = new Option(`${optionFlag(name)} <value>`, description);
    command.addOption(choices ? option.choices(Object.keys(choices)) : option);
  }
}
