import { compiledChanges } from '@/core/actions';
import { countElements } from '@/core/model';
import { migrationPath, printMigration } from '@/core/plan';
import type { Migration } from '@/core/plan';
import type { ChangeClass, ClassifiedEdit } from '@/core/policy';
import { withChangelogEntry } from '@/core/release';
import { changesBetween } from '@/core/repository';
import { toJson } from '@/server/db';
import type { Tx } from '@/server/db';
import { repositoryOf } from '@/server/git';
import { recordEdits } from '@/server/history';
import { enqueue } from '@/server/jobs';
import { queueMirrorPush } from '@/server/mirrors';
import type { Context } from '@/server/platform';
import { filesAt, rememberCommit, snapshotAt, toBlobs } from '@/server/schemas';
import type { Reading } from '@/server/schemas';
import { queuePublish } from './publish';

const CHANGELOG = 'CHANGELOG.md';

/** The job that follows a release. It waits a little, so that a burst of them is followed by one. */
export const AFTER_RELEASE = { name: 'release.follow' };
const SETTLE_MS = 3000;

export interface ReleaseDraft {
  after: Reading;
  /** Names the version. */
  migration: Migration;
  changeClass: ChangeClass;
  edits: readonly ClassifiedEdit[];
  title: string;
  /** Further paragraphs for the changelog and the commit. */
  notes: string[];
  /** Main's head first, then the branch's. None for a Space's first release. */
  parents: string[];
  proposalNumber?: number;
  approvers: { name: string; email: string }[];
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Each part is one line, and the trailers always come last, so no text can pose as one. */
function commitMessage({
  title,
  notes,
  migration,
  approvers,
  proposalNumber,
}: ReleaseDraft): string {
  const trailers = [
    `Version: ${migration.version}`,
    ...(proposalNumber ? [`Proposal: ${proposalNumber}`] : []),
    ...(migration.undoes ? [`Rolls-back: ${migration.undoes}`] : []),
    ...approvers.map(({ name, email }) => `Approved-by: ${oneLine(name)} <${email}>`),
  ];
  return [...[title, ...notes].map(oneLine), trailers.join('\n')].join('\n\n');
}

/** Writes the commit, which nothing refers to until `recordRelease`. */
export async function writeReleaseCommit(
  { studio, actor }: Context,
  space: { id: string },
  draft: ReleaseDraft,
): Promise<string> {
  const { after, migration, edits, title, notes, parents } = draft;
  const { version } = migration;
  const repository = repositoryOf(studio, space.id);
  const [main] = parents;
  const changelog = withChangelogEntry(main && (await repository.readText(main, CHANGELOG)), {
    version,
    date: new Date(),
    paragraphs: [title, ...notes],
    edits,
  });
  const before = main ? (await snapshotAt(studio, space, main)).model : undefined;
  const changes = toBlobs([
    ...changesBetween(main ? await filesAt(studio, space, main) : [], after.files),
    { path: 'VERSION', text: `${version}\n` },
    { path: CHANGELOG, text: changelog },
    { path: migrationPath(version), text: printMigration(migration) },
    ...compiledChanges(before, after.model),
  ]);
  const message = commitMessage(draft);
  const commit = await repository.commit({ parents, changes, message, author: actor });
  await rememberCommit(studio, space, commit, after);
  return commit;
}

/** Makes the commit main, and queues its publish. */
export async function recordRelease(
  tx: Tx,
  { actor }: Context,
  { spaceId, commit }: { spaceId: string; commit: string },
  draft: ReleaseDraft,
): Promise<void> {
  const { after, migration, parents, title, changeClass, proposalNumber, approvers } = draft;
  const { version, undoes } = migration;
  await tx.space.update({
    where: { id: spaceId, head: parents[0] },
    data: { head: commit, version, counts: toJson(countElements(after.schema)) },
  });
  const release = await tx.release.create({
    data: {
      spaceId,
      number: (await tx.release.count({ where: { spaceId } })) + 1,
      version,
      commit,
      title,
      changeClass,
      undoes,
      proposalNumber,
      author: actor.email,
      approvers: approvers.map(({ email }) => email),
    },
  });
  await recordEdits(tx, release.id, draft.edits);
  await queuePublish(tx, spaceId);
  const runAt = new Date(Date.now() + SETTLE_MS);
  await enqueue(tx, AFTER_RELEASE, { spaceId }, { key: spaceId, runAt });
  await queueMirrorPush(tx, spaceId);
}
