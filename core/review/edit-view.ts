import { describeEdit, formatPath } from '@/core/diff';
import type { EditKind, EditPath } from '@/core/diff';
import type { Dependent, Impact } from '@/core/impact';
import type { ClassifiedEdit, Verdict } from '@/core/policy';

/** An edit as a reviewer reads it. */
export interface EditView extends Omit<Verdict, 'bump' | 'changesGate'> {
  kind: EditKind;
  path: string;
  element: { kind: EditPath['kind']; name: string };
  summary: string;
  fingerprint: string;
  reaches: string[];
  dependents: Dependent[];
}

export function viewEdits(edits: readonly ClassifiedEdit[], impact: Impact): EditView[] {
  return edits.map((edit) => ({
    kind: edit.kind,
    path: formatPath(edit.path),
    element: { kind: edit.path.kind, name: edit.path.element },
    summary: describeEdit(edit),
    fingerprint: edit.fingerprint,
    class: edit.class,
    breaks: edit.breaks,
    rule: edit.rule,
    reason: edit.reason,
    warnings: edit.warnings,
    reaches: edit.reaches,
    dependents: impact.get(edit.fingerprint) ?? [],
  }));
}
