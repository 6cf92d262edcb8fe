/** `npm run bench [names]`: prints each figure beside its target, and fails if one is missed. */
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import path from 'node:path';
import { cliStep } from '@/scripts/build/cli';
import { runStep } from '@/scripts/build/project';
import { isMet } from './benchmark';
import type { Figure } from './benchmark';
import { BENCHMARKS } from './benchmarks';

function amount(value: number, unit: string): string {
  const digits = value.toLocaleString('en', { maximumSignificantDigits: 3 });
  return unit === '×' ? digits + unit : `${digits} ${unit}`;
}

function formatFigure(figure: Figure): string {
  const { label, value, unit, peer, target } = figure;
  const cells = [`  ${label}`.padEnd(52), amount(value, unit).padStart(12)];
  if (peer)
    cells.push(`${amount(value / peer.value, '×')} ${peer.name} (${amount(peer.value, unit)})`);
  if (target) {
    const [sign, bound] = 'atMost' in target ? ['≤', target.atMost] : ['≥', target.atLeast];
    cells.push(`target ${sign} ${amount(bound, peer ? '×' : unit)}`);
    cells.push(isMet(figure) ? 'met' : 'MISSED');
  }
  return cells.join('  ');
}

async function runBenchmark(name: string): Promise<boolean> {
  console.log(`\n${name}`);
  const folder = mkdtempSync(path.join(tmpdir(), 'eom-bench-'));
  try {
    const figures = await (await BENCHMARKS[name]!()).run({ folder });
    for (const figure of figures) console.log(formatFigure(figure));
    return figures.every(isMet);
  } catch (error) {
    console.error('  FAILED:', error);
    return false;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const known = Object.keys(BENCHMARKS);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${known.join(', ')}.`);
  process.exit(2);
}

await runStep(cliStep);
const machine = `${availableParallelism()} × ${cpus()[0]?.model.trim()}`;
console.log(`Node ${process.version}, ${machine}, load ${loadavg()[0]?.toFixed(1)}`);
const failed: string[] = [];
for (const name of asked.length > 0 ? asked : known) {
  if (!(await runBenchmark(name))) failed.push(name);
}
console.log(
  failed.length > 0 ? `\nMissed or failed: ${failed.join(', ')}` : '\nEvery target is met.',
);
process.exit(failed.length > 0 ? 1 : 0);
