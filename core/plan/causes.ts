import { formatPath } from '@/core/diff';
import type { Edit, EditKind } from '@/core/diff';
import type { Cause } from './migration';

/** Edits of a whole type that can bring, take or tighten its members. */
const STRUCTURAL: EditKind[] = [
  'element_added',
  'element_removed',
  'parent_changed',
  'interface_added',
  'interface_removed',
  'key_changed',
  'element_renamed',
];

export interface Subject {
  /** The type's names, the one to show first. */
  types: string[];
  /** A property's or a role's names, likewise. */
  members?: string[];
  /** The value types that the member names. */
  through?: (string | undefined)[];
}

/** Finds the edit behind a step or a check, preferring the given kinds. */
export type CauseFinder = (subject: Subject, ...kinds: EditKind[]) => Cause;

export function causeFinder(edits: Edit[]): CauseFinder {
  const byType = new Map<string, Edit[]>();
  for (const edit of edits) {
    for (const name of [edit.path.element, ...edit.reaches]) {
      const list = byType.get(name) ?? [];
      byType.set(name, list);
      list.push(edit);
    }
  }
  return ({ types, members = [], through = [] }, ...kinds) => {
    const near = [...types, ...members].flatMap((name) => byType.get(name) ?? []);
    const onType = types.flatMap((name) => byType.get(name) ?? []);
    const isOnMember = (edit: Edit): boolean => {
      const { kind, element, member } = edit.path;
      if (member) return members.includes(member.name) && onType.includes(edit);
      if (kind === 'sharedProperty') return members.includes(element);
      return through.includes(element);
    };
    const first = (among: Edit[], wanted: EditKind[]): Edit | undefined =>
      wanted.flatMap((kind) => among.filter((edit) => edit.kind === kind))[0];
    const whole = onType.filter(({ path }) => !path.member && path.kind !== 'sharedProperty');
    const edit =
      members.length > 0
        ? (first(near.filter(isOnMember), kinds) ?? first(whole, STRUCTURAL))
        : (first(onType, kinds) ?? first(whole, STRUCTURAL));
    if (edit) return { path: formatPath(edit.path), fingerprint: edit.fingerprint };
    return { path: [types[0], ...members.slice(0, 1)].join('.') };
  };
}
