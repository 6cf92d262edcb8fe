/** What the policy costs, and what a commit of one file costs to classify in a large Space. */
import assert from 'node:assert/strict';
import path from 'node:path';
import { writeFiles } from '@/cli/files';
import { loadShippedPolicy } from '@/cli/policy';
import { diffModels } from '@/core/diff';
import type { SourceFile } from '@/core/model';
import type { Policy } from '@/core/policy';
import { readSchema } from '@/core/read';
import type { BenchContext, Figure } from './benchmark';
import { asYaml, largeSchema } from './large-schema';
import { EOM_BIN, measureProcesses, median, percentile, timed } from './measure';

const TYPES = 5000;

async function repeated(rounds: number, work: (round: number) => void): Promise<number[]> {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) times.push(await timed(() => work(round)));
  return times;
}

async function accessDecision(policy: Policy): Promise<Figure> {
  const times = await repeated(5000, (round) => {
    const { allowed } = policy.access({
      action: 'branch.write',
      actor: { isAdmin: false, scope: 'write' },
      space: { visibility: 'private', archived: false },
      grants: [
        { role: 'viewer', path: '' },
        { role: 'editor', path: 'sales' },
      ],
      clearance: false,
      paths: [`${round % 2 === 0 ? 'sales' : 'people'}/type_${round}.yaml`],
    });
    assert.equal(allowed, round % 2 === 0);
  });
  const value = percentile(times, 0.99);
  return { label: 'An access decision, 99th percentile', value, unit: 'ms', target: { atMost: 1 } };
}

function withOneEdit(files: SourceFile[], index: number): SourceFile[] {
  const { path: name, text } = files[index]!;
  return files.with(index, { path: name, text: text.replace(': integer', ': string') });
}

async function oneFileCommit(policy: Policy, files: SourceFile[], folder: string): Promise<Figure> {
  const sides = [files, withOneEdit(files, 0)].map((side, index) => {
    const target = path.join(folder, String(index));
    writeFiles(target, side);
    return target;
  });
  const { cold } = measureProcesses({ cold: [EOM_BIN, 'diff', '--json', ...sides] }, 3);

  // As on the server: main is known, and so is every file that the commit leaves alone.
  const cache = new WeakMap();
  const main = readSchema(files, { cache }).model;
  const times = await repeated(15, (round) => {
    const { model } = readSchema(withOneEdit(files, round), { cache, previous: main });
    assert.equal(policy.classify(diffModels(main, model).edits).class, 'BREAKING');
  });
  return {
    label: 'Reading, validating and classifying a one-file commit, 5,000 types',
    value: median(times),
    unit: 'ms',
    peer: { name: 'a cold eom diff', value: cold.milliseconds },
    target: { atMost: 0.1 },
  };
}

async function manyEdits(policy: Policy, files: SourceFile[]): Promise<Figure> {
  const retyped = files.map((file) => ({ ...file, text: file.text.replaceAll('integer', 'date') }));
  const { edits } = diffModels(readSchema(files).model, readSchema(retyped).model);
  const times = await repeated(5, () => assert.equal(policy.classify(edits).bump, 'major'));
  const label = `Classifying ${edits.length.toLocaleString('en')} edits`;
  return { label, value: median(times), unit: 'ms' };
}

export async function run({ folder }: BenchContext): Promise<Figure[]> {
  const policy = await loadShippedPolicy();
  const files = asYaml(largeSchema(TYPES));
  return [
    await accessDecision(policy),
    await oneFileCommit(policy, files, folder),
    await manyEdits(policy, files),
  ];
}
