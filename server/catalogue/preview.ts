import { describeEdit, diffModels } from '@/core/diff';
import { hasErrors } from '@/core/model';
import { CHANGE_CLASSES } from '@/core/policy';
import type { ChangeClass } from '@/core/policy';
import { withChanges } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import type { SpaceContext } from '@/server/platform';
import { readFiles, requireBranch, snapshotAt } from '@/server/schemas';

const EDITS_LISTED = 30;

export interface Preview {
  class: ChangeClass;
  total: number;
  /** The gravest. */
  edits: { class: ChangeClass; summary: string }[];
}

/** What a branch would mean with these changes. Null with errors, which would pass for removals. */
export async function previewChanges(
  context: SpaceContext,
  name: string,
  changes: FileChange[],
): Promise<Preview | null> {
  const { studio, space } = context;
  const branch = await requireBranch(context, name);
  const head = await snapshotAt(studio, space, branch.head);
  const after = changes.length > 0 ? readFiles(withChanges(head.files, changes), head.model) : head;
  if (hasErrors(after.diagnostics)) return null;

  const before = await snapshotAt(studio, space, branch.base);
  const classified = studio.policy.classify(diffModels(before.model, after.model).edits);
  const edits = classified.edits
    .toSorted((a, b) => CHANGE_CLASSES.indexOf(b.class) - CHANGE_CLASSES.indexOf(a.class))
    .slice(0, EDITS_LISTED)
    .map((edit) => ({ class: edit.class, summary: describeEdit(edit) }));
  return { class: classified.class, total: classified.edits.length, edits };
}
