import { mergeFiles } from '@/core/merge';
import type { Conflict, MergeInput, MergeResult } from '@/core/merge';
import { changesBetween } from '@/core/repository';
import { repositoryOf } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';
import { filesAt, PARSED_FILES, requireBranch, requireSoundFiles, toBlobs } from '@/server/schemas';
import type { LiveBranch } from '@/server/schemas';
import { moveHead, staleBranch } from './move-head';

/** In a rebase, `ours` is the branch and `theirs` is main. */
export interface RebaseRequest extends Pick<MergeInput, 'resolutions' | 'take'> {
  branch: string;
  /** The two commits that the resolutions were made for. */
  seen?: { head: string; main: string };
}

export interface RebasePreview extends Omit<MergeResult, 'files'> {
  head: string;
  main: string;
  version: string;
  isBehind: boolean;
  proposal: number | null;
}

export interface Rebased {
  head: string;
  /** False when the branch already stood on main's newest commit. */
  moved: boolean;
  resolved: Conflict[];
}

async function mergeWithMain(
  { studio, space }: SpaceContext,
  branch: LiveBranch,
  { resolutions, take }: RebaseRequest,
): Promise<MergeResult> {
  const [base, ours, theirs] = await Promise.all([
    filesAt(studio, space, branch.base),
    filesAt(studio, space, branch.head),
    filesAt(studio, space, space.head),
  ]);
  return mergeFiles({ base, ours, theirs, resolutions, take }, { cache: PARSED_FILES });
}

/** What a rebase with these resolutions would come to. It changes nothing. */
export async function previewRebase(
  context: SpaceContext,
  request: RebaseRequest,
): Promise<RebasePreview> {
  const { head: main, version } = context.space;
  const branch = await requireBranch(context, request.branch);
  const { conflicts, resolved } = await mergeWithMain(context, branch, request);
  const proposal = branch.proposal?.number ?? null;
  return {
    head: branch.head,
    main,
    version,
    isBehind: branch.base !== main,
    proposal,
    conflicts,
    resolved,
  };
}

/**
 * One commit on main holds the branch's changes, with the branch as its second parent: earlier
 * commits and their authors stay as they were, and each conflict is met once.
 */
async function commitOnMain(
  context: SpaceContext,
  branch: LiveBranch,
  merged: MergeResult,
  message: string,
): Promise<string> {
  const { studio, actor, space } = context;
  const changes = changesBetween(await filesAt(studio, space, space.head), merged.files);
  requireSoundFiles(changes, merged.files);
  if (merged.resolved.length > 0 && changes.length > 0) {
    await authorize(context, 'branch.write', { paths: changes.map(({ path }) => path) });
  }
  const parents = [space.head, branch.head];
  const head = await repositoryOf(studio, space.id).commit({
    parents,
    changes: toBlobs(changes),
    message,
    author: actor,
  });
  await filesAt(studio, space, head, merged.files);
  return head;
}

/** Only resolving a conflict is authorship: whoever merely rebases may still approve. */
export async function rebaseBranch(
  context: SpaceContext,
  request: RebaseRequest,
): Promise<Rebased> {
  const { head: main, version } = context.space;
  const branch = await requireBranch(context, request.branch);
  if (request.seen && request.seen.head !== branch.head) throw staleBranch(branch);
  if (request.seen && request.seen.main !== main) {
    const message =
      '`main` has moved on since these conflicts were shown, so nothing was written. Look at them again.';
    throw new StudioError('CONFLICT', message);
  }
  if (branch.base === main) return { head: branch.head, moved: false, resolved: [] };

  const merged = await mergeWithMain(context, branch, request);
  const { conflicts, resolved } = merged;
  const pathsOf = (some: Conflict[]): string => some.map(({ path }) => `\`${path}\``).join(', ');
  if (conflicts.length > 0) {
    const message = `\`${branch.name}\` is in conflict with \`main\` over ${pathsOf(conflicts)}. Resolve that first.`;
    throw new StudioError('CONFLICT', message, { conflicts });
  }
  const isAuthored = resolved.length > 0;
  const text = `Rebase on ${version}${isAuthored ? `, resolving ${pathsOf(resolved)}` : ''}`;
  const head =
    branch.head === branch.base ? main : await commitOnMain(context, branch, merged, text);
  await moveHead(context, branch, { kind: 'rebase', head, base: main, isAuthored, text });
  return { head, moved: true, resolved };
}
