import { formatPath } from '@/core/diff';
import type { EditPath } from '@/core/diff';
import { findType } from '@/core/model';
import type { Metadata, Model } from '@/core/model';
import type { ClassifiedEdit } from '@/core/policy';

/** Of the element and of its member, as the old side has them. */
function labelsBefore(before: Model, edit: ClassifiedEdit): (Metadata | undefined)[] {
  const { kind, element, member }: EditPath = edit.path;
  if (kind === 'ontology' || kind === 'settings') return [];
  const name = edit.kind === 'element_renamed' ? edit.before : element;
  const own = before.schema.elements[kind].get(name)?.metadata;
  if (!member) return [own];
  const isRenamed = edit.kind === 'property_renamed' || edit.kind === 'role_renamed';
  const type = findType(before, name);
  const oldName = isRenamed ? edit.before : member.name;
  const role = type?.kind === 'linkType' ? type.roles.get(oldName) : undefined;
  const property = (type?.properties ?? before.interfaces.get(name))?.get(oldName);
  return [own, member.kind === 'role' ? role?.declaration.metadata : property?.metadata];
}

/** The paths that a change breaks while they are not deprecated, or before their sunset. */
export function unannouncedBreaks(
  before: Model,
  edits: readonly ClassifiedEdit[],
  at: Date,
): string[] {
  const day = at.toISOString().slice(0, 10);
  const gaveNotice = (labels?: Metadata): boolean =>
    Boolean(labels?.deprecated) && (labels?.sunset ?? day) <= day;
  const paths = edits
    .filter((edit) => edit.class === 'BREAKING' && !labelsBefore(before, edit).some(gaveNotice))
    .map(({ path }) => formatPath(path));
  return [...new Set(paths)];
}
