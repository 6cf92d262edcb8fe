import type { ApiOutputs } from '@/server/api';
import { columns } from './output';

type Proposal = ApiOutputs['proposals']['get'];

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

export function formatProposal(proposal: Proposal): string {
  const { number, title, state, author, branch, edits, violations, missing, gate } = proposal;
  const isOpen = state === 'IN_REVIEW' || state === 'APPROVED';
  return [
    `#${number} ${title}`,
    `${state}, ${proposal.class}, by ${author.name} on ${branch}, version ${proposal.nextVersion}`,
    ...section(
      'Edits',
      edits.map((edit) => `${edit.class.padEnd(12)}  ${edit.summary}`),
    ),
    ...section(
      'Records',
      violations.flatMap(({ message, samples }) => [
        message,
        ...samples.map(({ properties }) => `  ${JSON.stringify(properties)}`),
      ]),
    ),
    ...section('Checks', checkLines(proposal)),
    ...section('Needs the approval of', isOpen ? missing : []),
    ...(isOpen && gate.allowed ? ['', 'It can be merged.'] : []),
  ].join('\n');
}
