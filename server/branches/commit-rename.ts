import { diffModels, formatPath } from '@/core/diff';
import { declareRename } from '@/core/language';
import { applyTextEdits } from '@/core/model';
import { changesBetween } from '@/core/repository';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { PARSED_FILES, requireBranch, snapshotAt } from '@/server/schemas';
import { commitChanges } from './commit';

/** Takes up a suggestion that a removal and an addition are a rename, by committing `renamed_from`. */
export async function commitRename(
  context: SpaceContext,
  { branch, path, from }: { branch: string; path: string; from: string },
): Promise<{ commit: string }> {
  const { studio, space } = context;
  const { base, head } = await requireBranch(context, branch);
  const { files, model } = await snapshotAt(studio, space, head);
  const suggestion = diffModels(
    (await snapshotAt(studio, space, base)).model,
    model,
  ).renameSuggestions.find((one) => one.from === from && formatPath(one.path) === path);
  if (!suggestion) {
    const message = `\`${path}\` does not look like a rename of \`${from}\` on the branch. Rebase it, or write \`renamed_from\` in the editor.`;
    throw new StudioError('PRECONDITION_FAILED', message);
  }
  const edits = declareRename(files, suggestion, { cache: PARSED_FILES });
  const changes = changesBetween(files, applyTextEdits(files, edits));
  const message = `Declare ${path} as a rename of ${from}`;
  return commitChanges(context, { branch, parent: head, message, changes });
}
