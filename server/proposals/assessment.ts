import { createHash } from 'node:crypto';
import { impactOf } from '@/core/impact';
import type { Impact } from '@/core/impact';
import { mergeApart, mergeFiles } from '@/core/merge';
import type { Conflict } from '@/core/merge';
import { hasErrors } from '@/core/model';
import type { SourceFile } from '@/core/model';
import { changesBetween, isPolicyFile } from '@/core/repository';
import type { Space } from '@/server/db';
import { letRequestsIn, perStudio, RecentCache } from '@/server/platform';
import type { Studio } from '@/server/platform';
import {
  changeBetween,
  PARSED_FILES,
  READINGS_BUDGET,
  readFiles,
  snapshotAt,
} from '@/server/schemas';
import type { Change, Reading } from '@/server/schemas';
import { isLive } from './find';
import type { FullProposal } from './find';

/** All about a proposal that follows from its commits alone. */
export interface Assessment {
  /**
   * What a merge would do to today's main: the branch's edits since the merge base, and no others.
   * Where it cannot be merged, they are taken from the merge base itself.
   */
  change: Change;
  conflicts: Conflict[];
  /** It merges into a valid schema. */
  isSound: boolean;
  impact: Impact;
  changedFiles: string[];
  /** Of every edit, and of every change to the Space's own rules. Sorted. */
  fingerprints: string[];
}

export function digestOf(parts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

function assessChange(
  studio: Studio,
  before: Reading,
  after: Reading,
  conflicts: Conflict[] = [],
): Assessment {
  const change = changeBetween(studio, before, after);
  const { diff } = change;
  const changes = changesBetween(before.files, after.files);
  const ruleChanges = changes.filter(({ path }) => isPolicyFile(path));
  return {
    change,
    conflicts,
    isSound: conflicts.length === 0 && !hasErrors([...after.diagnostics, ...diff.diagnostics]),
    impact: impactOf(before.model, diff),
    changedFiles: changes.map(({ path }) => path),
    fingerprints: [
      ...diff.edits.map(({ fingerprint }) => fingerprint),
      ...ruleChanges.map(({ path, text }) => digestOf([path, String(text)])),
    ].sort(),
  };
}

async function assessCommits(
  studio: Studio,
  space: Space,
  [main, base, head]: string[],
): Promise<Assessment> {
  const read = (commit?: string): Promise<Reading> => snapshotAt(studio, space, commit!);
  const tip = await read(head);
  await letRequestsIn();
  if (main === base || hasErrors(tip.diagnostics))
    return assessChange(studio, await read(base), tip);

  const current = await read(main);
  const origin = await read(base);
  const onMain = (files: SourceFile[]): Reading => readFiles(files, current.model);
  await letRequestsIn();
  const merged = mergeApart({ base: origin, ours: tip, theirs: current }, onMain);
  await letRequestsIn();
  if (merged) return assessChange(studio, current, merged);

  const sides = { base: origin.files, ours: tip.files, theirs: current.files };
  const { files, conflicts } = mergeFiles(sides, { cache: PARSED_FILES });
  if (conflicts.length > 0) return assessChange(studio, origin, tip, conflicts);
  return assessChange(studio, current, onMain(files));
}

/** Main, the merge base and the head. One that is over keeps showing what it was. */
export function commitsOf(space: Space, proposal: FullProposal): string[] {
  const { base, head } = proposal.branch;
  if (isLive(proposal)) return [space.head, base, head];
  const merge = proposal.outcome as { main: string; commit: string } | null;
  return merge ? [merge.main, merge.main, merge.commit] : [base, base, head];
}

const assessmentsOf = perStudio(
  () => new RecentCache<Assessment>(READINGS_BUDGET, ({ change }) => change.after.weight),
);

export function assess(studio: Studio, space: Space, proposal: FullProposal): Promise<Assessment> {
  const commits = commitsOf(space, proposal);
  // The policy holds sunsets against the day.
  const key = [space.id, ...commits, new Date().toISOString().slice(0, 10)].join();
  return assessmentsOf(studio).get(key, () => assessCommits(studio, space, commits));
}
