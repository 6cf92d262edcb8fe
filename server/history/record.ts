import { describeEdit } from '@/core/diff';
import type { ClassifiedEdit } from '@/core/policy';
import type { Tx } from '@/server/db';

const RENAMES = new Set(['element_renamed', 'property_renamed', 'role_renamed']);

export async function recordEdits(
  tx: Tx,
  releaseId: string,
  edits: readonly ClassifiedEdit[],
): Promise<void> {
  const data = edits.map((edit) => ({
    releaseId,
    kind: edit.kind,
    elements: [edit.path.element, ...edit.reaches],
    member: edit.path.kind === 'sharedProperty' ? edit.path.element : edit.path.member?.name,
    formerName: RENAMES.has(edit.kind) ? String(edit.before) : undefined,
    changeClass: edit.class,
    summary: describeEdit(edit).replace(/\0|\p{Cs}/gu, '\uFFFD'),
  }));
  await tx.releaseEdit.createMany({ data });
}
