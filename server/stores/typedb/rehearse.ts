/** Runs a release in a transaction that is never committed. */
import { SAMPLE_SIZE } from '@/core/plan';
import type { Release, Violation } from '@/core/plan';
import { planTypedb, schemaQueries } from '@/core/targets/typedb';
import type { DataPlan, Outline } from '@/core/targets/typedb';
import { StoreError } from '../errors';
import type { Rehearsal, RunOptions } from '../store';
import type { Archived } from './archive';
import type { TypedbClient } from './client';
import { Facts } from './facts';
import { migrate } from './migrate';

function records(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'record' : 'records'}`;
}

function removals(
  archive: readonly Archived[],
  { droppedTypes, values, links }: DataPlan,
): Violation[] {
  const gone = new Set(droppedTypes.map(({ label }) => label));
  const counts = new Map<string, number>();
  for (const entry of archive) {
    const fates = [...values, ...links].filter(({ fate }) => fate === 'drop');
    const slot = 'slot' in entry ? JSON.stringify(entry.slot) : undefined;
    const fate = fates.find(({ from }) => JSON.stringify(from) === slot);
    const isPart = fate && gone.has('owner' in fate.from ? fate.from.owner : fate.from.relation);
    const type =
      entry.kind === 'instances' && droppedTypes.find(({ label }) => label === entry.type);
    const path = type ? type.path : !isPart && fate?.path;
    if (path && entry.items.length > 0)
      counts.set(path, (counts.get(path) ?? 0) + entry.items.length);
  }
  return [...counts].map(([path, count]) => {
    const message = `${records(count)} of ${path} would be archived.`;
    return { path, kind: 'removed', blocking: false, count, total: count, message, samples: [] };
  });
}

/** TypeDB counts values and players only at commit, so a rehearsal must count them itself. */
async function outOfBounds(facts: Facts, { bounds }: DataPlan): Promise<Violation[]> {
  const violations: Violation[] = [];
  for (const { label, type, path, pattern, cardinality } of bounds) {
    const { min, max } = cardinality;
    const counts = await facts.counts(label, pattern);
    const all = await facts.instances(label);
    const faulty = all.filter(
      (iid) => (counts.get(iid) ?? 0) < min || (counts.get(iid) ?? 0) > (max ?? Infinity),
    );
    if (faulty.length === 0) continue;
    const isMissing = faulty.every((iid) => !counts.has(iid));
    const fault = isMissing ? `no ${path}` : `too few or too many of ${path}`;
    violations.push({
      path,
      kind: isMissing ? 'missing' : 'cardinality',
      blocking: true,
      count: faulty.length,
      total: all.length,
      message: `${faulty.length.toLocaleString('en')} of ${records(all.length)} of ${type} would have ${fault}.`,
      samples: faulty.slice(0, SAMPLE_SIZE).map((id) => ({ id, type, properties: {} })),
    });
  }
  return violations;
}

/** The server's first reason. It quotes the offending value, which the reader may not be cleared for. */
function refusal({ message }: StoreError): Violation {
  const reason = message.split('\n')[0]!.replace(/\b(value|attribute) '.*'/s, '$1 (hidden)');
  const violation = { path: '', count: 1, total: 1, samples: [] };
  return {
    ...violation,
    kind: 'outside',
    blocking: true,
    message: `TypeDB refuses the change: ${reason}`,
  };
}

export async function rehearse(
  client: TypedbClient,
  release: Release,
  live: Outline,
  options: RunOptions,
): Promise<Rehearsal> {
  const startedAt = Date.now();
  const { before, after, names, data, manual } = planTypedb(release);
  const steps = [...schemaQueries(before, after, names), ...manual.before, ...manual.after];
  const isIdle = steps.length === 0 && !data.values.some(({ fate }) => fate === 'move');
  let violations: Violation[] = [];
  try {
    if (!isIdle) {
      violations = await client.transaction('trial', async (transaction) => {
        const archive = await migrate(transaction, release, live, options);
        return [...(await outOfBounds(new Facts(transaction), data)), ...removals(archive, data)];
      });
    }
  } catch (error) {
    const isRefusal = error instanceof StoreError && ['refused', 'bad-value'].includes(error.code);
    if (!isRefusal) throw error;
    violations = [refusal(error)];
  }
  return { violations, durationMs: Date.now() - startedAt };
}
