import { InvalidArgumentError } from 'commander';
import { describeUse } from '@/core/impact/use-count';
import type { ApiOutputs } from '@/server/api';
import { columns } from './output';

type Proposal = ApiOutputs['proposals']['get'];

export function parseProposalNumber(text: string): number {
  if (/^#?[1-9]\d{0,8}$/.test(text)) return Number(text.replace('#', ''));
  throw new InvalidArgumentError("Give a proposal's number, such as 12.");
}

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];
}

function checkLines({ checks }: Proposal): string[] {
  const rows = checks.flatMap(({ name, status, summary, findings }) => [
    [name, status, summary],
    ...findings.map(({ file, line, message }) => [
      '',
      '',
      file ? `${file}:${line}: ${message}` : message,
    ]),
  ]);
  return rows.length > 0 ? columns(rows).split('\n') : [];
}

function dismissCommands({ checks, number }: Proposal): string[] {
  return checks
    .flatMap(({ status, findings }) => (status === 'failed' ? findings : []))
    .flatMap(({ duplicate }) => duplicate?.join(' ') ?? [])
    .map((pair) => `eom duplicates dismiss ${pair} --pr ${number} --reason TEXT`);
}

export function formatProposal(proposal: Proposal): string {
  const { number, title, state, author, branch, edits, violations, missing, gate } = proposal;
  const isOpen = state === 'IN_REVIEW' || state === 'APPROVED';
  return [
    `#${number} ${title}`,
    `${state}, ${proposal.class}, by ${author.name} on ${branch}, version ${proposal.nextVersion}`,
    ...section(
      'Edits',
      edits.map((edit) =>
        [edit.class.padEnd(13), edit.summary, ...edit.usage.map(describeUse)].join(' '),
      ),
    ),
    ...section(
      'Records',
      violations.flatMap(({ message, samples }) => [
        message,
        ...samples.map(({ properties }) => `  ${JSON.stringify(properties)}`),
      ]),
    ),
    ...section('Checks', checkLines(proposal)),
    ...section('If they are different things', dismissCommands(proposal)),
    ...section('Needs the approval of', isOpen ? missing : []),
    ...(isOpen && gate.allowed ? ['', 'It can be merged.'] : []),
  ].join('\n');
}
