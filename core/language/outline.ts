import { membersOf } from '@/core/edit';
import { allElements, KIND_LABELS } from '@/core/model';
import type { Definition, Location, Schema, SourceRange } from '@/core/model';

export interface OutlineEntry {
  name: string;
  detail: string;
  range: Location;
  nameRange: Location;
  /** Only an element has them. */
  members?: OutlineEntry[];
}

/** What one file defines, in its order. */
export function outlineOf(
  schema: Schema,
  path: string,
  locate: (range: SourceRange) => Location,
): OutlineEntry[] {
  const isHere = ({ nameRange }: Definition): boolean => nameRange.file === path;
  const entryOf = ({ name, range, nameRange }: Definition, detail: string): OutlineEntry => ({
    name,
    detail,
    range: locate(range),
    nameRange: locate(nameRange),
  });
  return allElements(schema)
    .filter(isHere)
    .sort((a, b) => a.nameRange.start - b.nameRange.start)
    .map((element) => ({
      ...entryOf(element, KIND_LABELS[element.kind]),
      members: membersOf(element)
        .filter(isHere)
        .map((member) => entryOf(member, 'players' in member ? 'role' : (member.type?.name ?? ''))),
    }));
}
