import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { formatActions, formatInvocation, readParameters } from '../action-text';
import { connectToSpace } from '../api';
import { report } from '../output';

interface WriteOptions {
  branch?: string;
  idempotencyKey?: string;
}

interface InvokeOptions extends WriteOptions {
  key?: boolean;
}

interface LogOptions {
  branch?: string;
  object?: string;
  action?: string;
  limit?: number;
  cursor?: number;
}

const ID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/;

function count(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

async function invoke(
  name: string,
  given: string,
  pairs: string[],
  { key, ...options }: InvokeOptions,
  command: Command,
): Promise<void> {
  const { api, space } = await connectToSpace(command);
  const { branch } = options;
  const action = (await api.actions.list.query({ space, branch })).find((one) => one.name === name);
  const idOf = async (type: string, text: string): Promise<string> => {
    if (!key && ID.test(text)) return text;
    const found = api.objects.get.query({ space, branch, type, key: text }).then(({ id }) => id);
    // Without `--key` the text may still be an id, and the action says what is wrong with it.
    return key ? found : found.catch(() => text);
  };
  const invocation = await api.actions.invoke.mutate({
    ...options,
    space,
    action: name,
    target: action ? await idOf(action.target, given) : given,
    parameters: await readParameters(action?.parameters ?? [], pairs, idOf),
  });
  report(command, invocation, () => formatInvocation(invocation));
}

export function register(program: Command): void {
  const group = program.command('action').description('run governed actions, and read their log');
  const reading = (usage: string, description: string): Command =>
    group
      .command(usage, { isDefault: usage.startsWith('invoke') })
      .description(description)
      .option('--branch <name>', "on that branch's sandbox");
  const writing = (usage: string, description: string): Command =>
    reading(usage, description).option(
      '--idempotency-key <key>',
      'a repeat with this key writes nothing',
    );

  reading('list', 'list the action types and their parameters').action(
    async ({ branch }: WriteOptions, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const actions = await api.actions.list.query({ space, branch });
      report(command, { actions }, () => formatActions(actions));
    },
  );

  writing(
    'invoke <action> <object> [name=value...]',
    'run an action on the object with that id or key',
  )
    .option('--key', 'objects are named by their keys, even those that look like ids')
    .action(invoke);

  reading('log', 'list invocations, newest first')
    .option('--object <id>', 'only those that touched this object')
    .option('--action <name>', 'only those of this action')
    .option('--limit <count>', 'how many (default: 20)', count)
    .option('--cursor <next>', 'go on from an earlier page', count)
    .action(async (options: LogOptions, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const page = await api.actions.log.query({ ...options, space });
      const more = page.next === null ? [] : [`For older ones, add --cursor ${page.next}.`];
      report(
        command,
        page,
        () =>
          [...page.items.map(formatInvocation), ...more].join('\n\n') || 'Nothing has been run.',
      );
    });

  writing(
    'revert <invocation>',
    'undo an invocation, unless its objects have changed since',
  ).action(async (id: string, options: WriteOptions, command: Command) => {
    const { api, space } = await connectToSpace(command);
    const invocation = await api.actions.revert.mutate({ ...options, space, id });
    report(command, invocation, () => formatInvocation(invocation));
  });

  group
    .command('secret')
    .description("print the secret that signs the actions' webhooks")
    .option('--rotate', 'replace it first')
    .action(async ({ rotate }: { rotate?: boolean }, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const secret = await api.actions.webhookSecret.mutate({ space, rotate });
      report(command, { secret }, () => secret);
    });
}
