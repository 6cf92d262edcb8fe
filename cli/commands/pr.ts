import { Option } from 'commander';
import type { Command } from 'commander';
import type { ApiInputs } from '@/server/api';
import { connectToSpace } from '../api';
import type { Api } from '../api';
import { confirmed } from '../confirm';
import { columns, report } from '../output';
import { formatProposal, parseProposalNumber } from '../proposal-text';
import { exitIfUnpublished, formatStores } from '../stores';

type Target = { space: string; number: number };
type Inputs = ApiInputs['proposals'];

const VERDICTS: [name: string, verdict: Inputs['review']['verdict'], description: string][] = [
  ['approve', 'approved', 'approve it as it stands'],
  ['request-changes', 'changes_requested', 'hold it back until you approve'],
  ['reject', 'rejected', 'turn it down'],
];

const MOVES: [move: Inputs['move']['move'], description: string][] = [
  ['ready', 'ask for review of a draft'],
  ['draft', 'turn it back into a draft'],
  ['close', 'withdraw it'],
  ['reopen', 'reopen it'],
];

function onProposal(
  command: Command,
  act: (api: Api, target: Target, command: Command) => Promise<void>,
): Command {
  return command
    .argument('<number>', "the proposal's number", parseProposalNumber)
    .action(async (number: number) => {
      const { api, space } = await connectToSpace(command);
      await act(api, { space, number }, command);
    });
}

async function show(api: Api, target: Target, command: Command): Promise<void> {
  const { wait } = command.opts<{ wait?: boolean }>();
  const proposal = await (wait
    ? api.proposals.recheck.mutate(target)
    : api.proposals.get.query(target));
  report(command, proposal, () => formatProposal(proposal));
}

async function merge(api: Api, target: Target, command: Command): Promise<void> {
  const { gate, meaning } = await api.proposals.get.query(target);
  const question = `Proposal ${target.number} is breaking, or changes the gates. Merge it?`;
  const { yes = false } = command.opts<{ yes?: boolean }>();
  const wasAsked = !yes && gate.needsConfirmation;
  const confirm = wasAsked ? await confirmed(command, question) : yes;
  // A person's answer holds for what they were asked about. Otherwise a merge that gets in first
  // is no reason to refuse: the server checks this one again on the new main.
  const seen = wasAsked ? meaning : undefined;
  const { version, stores } = await api.proposals.merge.mutate({ ...target, seen, confirm });
  const merged = await api.proposals.get.query(target);
  report(
    command,
    { ...merged, version, stores },
    () => `Merged as ${version}.\n${formatStores(stores)}`,
  );
  exitIfUnpublished(stores);
}

export function register(program: Command): void {
  const pr = program.command('pr').description('open, review and merge proposals');

  pr.command('open')
    .description('propose a branch')
    .requiredOption('--branch <name>', 'the branch')
    .requiredOption('--title <text>', 'what it does')
    .option('--description <text>', 'why')
    .option('--draft', 'do not ask for review yet')
    .option('--wait', 'wait for the checks')
    .action(async (options: Omit<Inputs['open'], 'space'>, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const { number } = await api.proposals.open.mutate({ ...options, space });
      await show(api, { space, number }, command);
    });

  pr.command('list')
    .description('list proposals')
    .addOption(
      new Option('--state <state>', 'which')
        .choices(['open', 'merged', 'closed', 'all'])
        .default('all'),
    )
    .action(async ({ state }: { state: Inputs['list']['filter'] }, command: Command) => {
      const { api, space } = await connectToSpace(command);
      const proposals = await api.proposals.list.query({ space, filter: state });
      const rows = proposals.map((one) => [`#${one.number}`, one.state, one.class, one.title]);
      report(command, { proposals }, () => columns(rows));
    });

  onProposal(pr.command('show'), show)
    .description('show its edits, its checks and who must approve')
    .option('--wait', 'run the checks anew, and wait for them');

  for (const [name, verdict, description] of VERDICTS) {
    onProposal(pr.command(name), async (api, target, command) => {
      const { message, reason } = command.opts<{ message?: string; reason?: string }>();
      await api.proposals.review.mutate({ ...target, verdict, body: message ?? reason });
      await show(api, target, command);
    })
      .description(description)
      .option('-m, --message <text>', 'a comment to go with it')
      .addOption(new Option('--reason <text>').hideHelp());
  }

  onProposal(pr.command('comment'), async (api, target, command) => {
    const added = await api.threads.comment.mutate({ ...target, body: command.opts().message });
    report(command, added, () => `Commented on #${target.number}.`);
  })
    .description('comment on it')
    .requiredOption('-m, --message <text>', 'the comment');

  for (const [move, description] of MOVES) {
    onProposal(pr.command(move), async (api, target, command) => {
      await api.proposals.move.mutate({ ...target, move });
      await show(api, target, command);
    }).description(description);
  }

  onProposal(pr.command('merge'), merge)
    .description('merge it, and wait for the publish')
    .option('--yes', 'confirm a breaking change');
}
