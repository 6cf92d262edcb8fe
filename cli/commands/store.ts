import type { Command } from 'commander';
import { CONNECTION_KINDS } from '@/core/targets/address';
import { connectToSpace } from '../api';
import { CliError, columns, report } from '../output';
import { PASSWORD_HELP, storeAddress } from '../store-address';
import type { AddressOptions } from '../store-address';

function registerSwitch(store: Command, verb: string, paused: boolean, description: string): void {
  store
    .command(`${verb} <name>`)
    .description(description)
    .action(async (name: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const changed = await api.stores.change.mutate({ space, name, paused });
      report(command, changed, () => `${changed.name} is ${verb}d.`);
    });
}

export function register(program: Command): void {
  const store = program.command('store').description('manage the further stores of a Space');

  store
    .command('add <url>')
    .description('publish to a Neo4j (bolt://, neo4j://) or TypeDB (http://, https://) database')
    .option('--name <name>', 'what to call it (default: Neo4j or TypeDB)')
    .option('--database <name>', 'default: neo4j, or for TypeDB one named after the Space')
    .option('--username <name>', 'default: neo4j, or for TypeDB admin')
    .addHelpText('after', PASSWORD_HELP)
    .action(async (url: string, options: AddressOptions & { name?: string }, command: Command) => {
      const address = storeAddress(url, CONNECTION_KINDS, options);
      const { api, space } = await connectToSpace(command);
      const added = await api.stores.add.mutate({ space, name: options.name, ...address });
      report(command, added, () => `Connected ${added.name}. \`eom status\` shows its publish.`);
    });

  store
    .command('list')
    .description('list the connections')
    .action(async (_options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const stores = await api.stores.list.query({ space });
      const rows = stores.map((one) => [
        one.name,
        one.url,
        one.database,
        one.paused ? 'paused' : '',
      ]);
      report(command, { stores }, () => columns(rows) || `${space} has no connections.`);
    });

  store
    .command('test <name>')
    .description('check that a store answers and accepts its credentials')
    .action(async (name: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const result = await api.stores.test.mutate({ space, name });
      if (result.error) throw new CliError(result.error, 1, 'store');
      report(command, result, () => `${name} answers, and accepts the credentials.`);
    });

  registerSwitch(store, 'pause', true, 'let merges go on without a store');
  registerSwitch(store, 'resume', false, 'let a paused store catch up');

  store
    .command('adopt <name>')
    .description('open a proposal that takes what was changed in a store into the schema')
    .action(async (name: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const adopted = await api.stores.adopt.mutate({ space, name });
      const left = adopted.left.map((message) => `Not adopted: ${message}`);
      report(command, adopted, () => [`Opened proposal #${adopted.number}.`, ...left].join('\n'));
    });

  store
    .command('query <name> <typeql>')
    .description('run a read-only query on a TypeDB connection (needs clearance)')
    .action(async (name: string, query: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const result = await api.stores.query.mutate({ space, name, query });
      const lines = result.answers.map((answer) => JSON.stringify(answer));
      if (result.truncated) lines.push(`Only the first ${lines.length} answers are shown.`);
      report(command, result, () => lines.join('\n') || 'No answers.');
    });

  store
    .command('remove <name>')
    .description('stop publishing to a store, and leave its database as it is')
    .action(async (name: string, _options: object, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const removed = await api.stores.remove.mutate({ space, name });
      report(command, removed, () => `Removed ${removed.name}.`);
    });
}
