import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const EOM_BIN = path.resolve(import.meta.dirname, '../cli/bin.js');

const PEAK_MEMORY_HOOK = path.join(import.meta.dirname, 'peak-memory.cjs');

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** Milliseconds that some work in this process takes. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export interface ProcessCost {
  milliseconds: number;
  /** The peak resident set. */
  megabytes: number;
  stdout: string;
}

function runNode(args: string[]): ProcessCost {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['-r', PEAK_MEMORY_HOOK, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - start;
  const [, stdout, stderr, kilobytes] = output;
  if (status !== 0) {
    throw new Error(`node ${args.join(' ')} failed:\n${(stderr || stdout)?.slice(0, 2000)}`);
  }
  return { milliseconds, megabytes: Number(kilobytes) / 1024, stdout: stdout ?? '' };
}

/**
 * The median cost of whole Node processes, given by their arguments. They take turns, so that a
 * change in the machine's load falls on all alike.
 */
export function measureProcesses<Name extends string>(
  commands: Record<Name, string[]>,
  rounds: number,
): Record<Name, ProcessCost> {
  const names = Object.keys(commands) as Name[];
  const runs = Array.from({ length: rounds }, () => names.map((name) => runNode(commands[name])));
  const costs = names.map((name, index) => {
    const own = runs.map((round) => round[index]!);
    const milliseconds = median(own.map((cost) => cost.milliseconds));
    const megabytes = median(own.map((cost) => cost.megabytes));
    return [name, { milliseconds, megabytes, stdout: own[0]!.stdout }];
  });
  return Object.fromEntries(costs) as Record<Name, ProcessCost>;
}
