import { KIND_LABELS } from '@/core/model/elements';
import type { Edit } from '../types';

const GRAVITY = ['BREAKING', 'NON_BREAKING', 'ADDITIVE', 'NONE'];

type Arranged = Pick<Edit, 'class' | 'element'>;

export interface EditRow<Shown = Edit> {
  edit: Shown;
  /** On the first edit of each element. */
  heading?: { name: string; kind: string };
}

function kindLabel({ element: { kind } }: Arranged): string {
  return kind === 'ontology' || kind === 'settings' ? kind : KIND_LABELS[kind];
}

/** Grouped by element. Breaking edits come first in a group, and so do the groups that have one. */
export function arrangeEdits<Shown extends Arranged>(edits: readonly Shown[]): EditRow<Shown>[] {
  const groups = new Map<string, Shown[]>();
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
