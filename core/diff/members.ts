import type { Definition, ElementKind, SourceRange } from '@/core/model';
import { Changes } from './changes';
import type { Comparison } from './comparison';
import type { EditPath, MemberKind } from './edit';
import type { Site } from './edit-log';
import { pairByName } from './pairing';

export interface Member {
  name: string;
  declaration: Definition;
  declaredOn: string;
}

/** An element that holds members, on both sides. */
export interface Owner {
  kind: ElementKind;
  before: Definition;
  after: Definition;
  /** Its parents and interfaces, under their new names. */
  supertypes: EditPath[];
}

/** What differs between properties and roles. */
export interface MemberWalker<Item extends Member> {
  kind: MemberKind;
  added(item: Item): Changes;
  removed(item: Item): Changes;
  compare(changes: Changes, before: Item, after: Item): void;
  /** Where else its changes may come from, or its former name. */
  sources?(item: Item): EditPath[];
  formerName?(item: Item): string | undefined;
}

function rangeWithin(owner: Definition, member: Member | undefined): SourceRange | undefined {
  return member && (member.declaredOn === owner.name ? member.declaration.range : owner.range);
}

export function memberSite(owner: Owner, kind: MemberKind, before?: Member, after?: Member): Site {
  const member = { kind, name: (after ?? before)!.name };
  return {
    path: { kind: owner.kind, element: owner.after.name, member },
    beforeRange: rangeWithin(owner.before, before),
    afterRange: rangeWithin(owner.after, after),
    upstream: owner.supertypes.map((supertype) => ({ ...supertype, member })),
  };
}

/** Records what is added, removed, renamed and changed, and returns the members on both sides. */
export function compareMembers<Item extends Member>(
  { before: oldSide, log, hints, given }: Comparison,
  owner: Owner,
  walker: MemberWalker<Item>,
  before: ReadonlyMap<string, Item>,
  after: ReadonlyMap<string, Item>,
): [Item, Item][] {
  const { kind } = walker;
  const hintedName = (item: Item): string | undefined =>
    [
      item.declaration.renamedFrom?.name,
      walker.formerName?.(item),
      ...owner.supertypes.map(({ element }) => oldSide.formerMember(element, item.name)),
    ].find((name) => name !== undefined && before.has(name));
  const { pairs, added, removed } = pairByName(
    before,
    after,
    given ? ({ name }) => given.formerMember(owner.after.name, name, owner.kind) : hintedName,
    (old) => (given ? undefined : old.declaration.renamedFrom?.name),
  );
  const record = (changes: Changes, old?: Item, next?: Item): void => {
    const site = memberSite(owner, kind, old, next);
    site.upstream!.push(...(walker.sources?.((next ?? old)!) ?? []));
    log.record(site, changes);
  };

  // All renames come first, since one member may mention another.
  for (const [{ name: from }, { name: to }] of pairs) {
    if (from === to) continue;
    oldSide.renameMember({ kind, owner: { kind: owner.kind, name: owner.after.name }, from, to });
  }
  for (const [old, next] of pairs) {
    hints.honour(next.declaration);
    const changes = new Changes();
    changes.compare(kind === 'role' ? 'role_renamed' : 'property_renamed', old.name, next.name);
    walker.compare(changes, old, next);
    if (changes.found.length > 0) record(changes, old, next);
  }
  for (const item of removed) record(walker.removed(item), item);
  for (const item of added) {
    record(walker.added(item), undefined, item);
    if (item.declaredOn !== owner.after.name) continue;
    hints.doubt(item.declaration, { label: kind, former: before, gone: removed });
  }
  return pairs;
}
