import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import type { ApiOutputs } from '@/server/api';
import { connectToSpace } from '../api';
import { columns, report } from '../output';

type Health = NonNullable<ApiOutputs['health']['get']>;

const MOST_LISTED = 10;

function parseScore(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a score from 0 to 100.');
}

function formatHealth(space: string, { score, version, dimensions, gaps }: Health): string {
  const findings = dimensions.flatMap((one) => one.findings).sort((a, b) => b.points - a.points);
  const more = findings.length - MOST_LISTED;
  return [
    `${space} ${version} ${score === null ? 'has nothing to measure' : `scores ${score} of 100`}.`,
    columns(dimensions.map((one) => [one.name, `${one.weight}%`, String(one.score ?? one.note)])),
    columns(
      findings
        .slice(0, MOST_LISTED)
        .map(({ points, message, file, line }) => [
          `+${points.toFixed(2)}`,
          file ? `${file}:${line}: ${message}` : message,
        ]),
    ),
    more > 0 && `${more} more: see them with --json, or on the Health page.`,
    gaps.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function register(program: Command): void {
  program
    .command('health')
    .description('measure the health of a Space, and list what to fix first')
    .option('--min <score>', 'exit 1 if the score is lower', parseScore)
    .action(async ({ min }: { min?: number }, command: Command) => {
      const { api, space } = await connectToSpace(command);
      await api.health.measure.mutate({ space });
      const health = (await api.health.get.query({ space }))!;
      const ok = (health.score ?? 0) >= (min ?? 0);
      const refusal = ok ? '' : `\n\nThat does not reach the minimum of ${min}.`;
      report(command, { ok, ...health }, () => formatHealth(space, health) + refusal);
      if (!ok) process.exitCode = 1;
    });
}
