import { KIND_LABELS } from '@/core/model/elements';
import type { Edit } from '../types';

const GRAVITY = ['BREAKING', 'NON_BREAKING', 'ADDITIVE', 'NONE'];

export interface EditRow {
  edit: Edit;
  /** On the first edit of each element. */
  heading?: { name: string; kind: string };
}

function kindLabel({ element: { kind } }: Edit): string {
  return kind === 'ontology' || kind === 'settings' ? kind : KIND_LABELS[kind];
}

/** Grouped by element. Breaking edits come first in a group, and so do the groups that have one. */
export function arrangeEdits(edits: readonly Edit[]): EditRow[] {
  const groups = new Map<string, Edit[]>();
  for (const edit of edits.toSorted(
    (a, b) => GRAVITY.indexOf(a.class) - GRAVITY.indexOf(b.class),
  )) {
    const key = `${edit.element.kind} ${edit.element.name}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(edit);
  }
  return [...groups.values()].flatMap((group) =>
    group.map((edit, index) => ({
      edit,
      heading: index === 0 ? { name: edit.element.name, kind: kindLabel(edit) } : undefined,
    })),
  );
}
