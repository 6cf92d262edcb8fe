/**
 * Carries each side's declared renames into the other side and the base. After that all three call
 * everything by its final name, mentions included, and nothing else needs to know of renames.
 */
import { isElement, keyOf, membersOf, renameEdits } from '@/core/edit';
import type { Declaration, RenameTarget } from '@/core/edit';
import { applyTextEdits } from '@/core/model';
import type { Definition, ElementKind, TextEdit } from '@/core/model';
import type { ReadCache } from '@/core/read';
import { read } from './reading';
import type { Reading } from './reading';
import { sideTaken } from './resolutions';
import type { Resolver } from './resolutions';
import type { Clash } from './types';
import { leadingSide, mapVersions, SIDES } from './versions';
import type { Versions } from './versions';

export interface Alignment {
  versions: Versions<Reading>;
  /** For an element that was renamed, by its final key: its key in each version as given. */
  formerKeys: Map<string, Versions<string>>;
  /** Names that the sides disagree on, by their element's final key. */
  clashes: Map<string, Clash[]>;
}

type Find = (name: string) => Definition | undefined;

/** The id of an element's conflict, which must not depend on which name it ends up with. */
export function conflictIdOf(key: string, { formerKeys }: Pick<Alignment, 'formerKeys'>): string {
  const keys = formerKeys.get(key);
  return keys && !leadingSide(keys) ? keys.base : key;
}

/** Each version's name for all that a side renamed. A hint is spent once the base has the new name. */
function renamesAmong(
  definitions: (side: 'ours' | 'theirs') => Iterable<Definition>,
  find: Versions<Find>,
): Versions<string>[] {
  const renames = new Map<string, Versions<string>>();
  for (const side of SIDES) {
    for (const { name, renamedFrom } of definitions(side)) {
      const old = renamedFrom?.name;
      if (old === undefined || !find.base(old) || find.base(name)) continue;
      renames.set(old, {
        ...(renames.get(old) ?? { base: old, ours: old, theirs: old }),
        [side]: name,
      });
    }
  }
  // Where the other side uses the new name for something else, both have added that name.
  const isTaken = ({ ours, theirs }: Versions<string>): boolean =>
    ours !== theirs &&
    Boolean(
      (find.ours(theirs) && find.ours(ours) && !find.base(theirs)) ||
      (find.theirs(ours) && find.theirs(theirs) && !find.base(ours)),
    );
  return [...renames.values()].filter((names) => !isTaken(names));
}

function hasHintedMember(owner: Declaration | undefined): boolean {
  return (
    owner !== undefined &&
    isElement(owner) &&
    membersOf(owner).some(({ renamedFrom }) => renamedFrom)
  );
}

class Aligner {
  readonly formerKeys = new Map<string, Versions<string>>();
  readonly clashes = new Map<string, Clash[]>();
  readonly edits: Versions<TextEdit[]> = { base: [], ours: [], theirs: [] };

  constructor(
    private readonly versions: Versions<Reading>,
    private readonly resolver: Resolver,
  ) {}

  alignKind(kind: ElementKind): void {
    const elements = mapVersions(
      this.versions,
      ({ schema }): ReadonlyMap<string, Declaration & Definition> => schema.elements[kind],
    );
    const find = mapVersions(elements, (all) => (name: string) => all.get(name));
    const renames = new Map(
      renamesAmong((side) => elements[side].values(), find).map((names) => [names.base, names]),
    );
    for (const name of elements.base.keys()) {
      const names = renames.get(name) ?? { base: name, ours: name, theirs: name };
      const id = keyOf({ kind, name: names[leadingSide(names) ?? 'base'] });
      const final = renames.has(name)
        ? this.rename(names, id, 'name', find, (version) => ({ kind, name: names[version] }))
        : name;
      const key = keyOf({ kind, name: final });
      if (renames.has(name))
        this.formerKeys.set(
          key,
          mapVersions(names, (own) => keyOf({ kind, name: own })),
        );
      if (!leadingSide(names)) this.clashes.set(key, [{ facet: 'name', ...names }]);
      const owners = mapVersions(elements, (all, version) => all.get(names[version]));
      if (hasHintedMember(owners.ours) || hasHintedMember(owners.theirs))
        this.alignMembers(owners, key, id);
    }
  }

  private alignMembers(owners: Versions<Declaration | undefined>, key: string, id: string): void {
    const members = mapVersions(owners, (owner) =>
      owner && isElement(owner) ? membersOf(owner) : [],
    );
    const find = mapVersions(
      members,
      (all) => (name: string) => all.find((member) => member.name === name),
    );
    for (const names of renamesAmong((side) => members[side], find)) {
      const facet = `${names.base}.name`;
      this.rename(names, id, facet, find, (version) => {
        const { kind, name } = owners[version] as Declaration & { kind: ElementKind };
        return { kind, name, member: names[version] };
      });
      if (!leadingSide(names))
        this.clashes.set(key, [...(this.clashes.get(key) ?? []), { facet, ...names }]);
    }
  }

  /** Gives the final name. */
  private rename(
    names: Versions<string>,
    id: string,
    facet: string,
    find: Versions<Find>,
    targetIn: (version: keyof Versions<unknown>) => RenameTarget,
  ): string {
    const agreed = leadingSide(names);
    const final = names[agreed ?? sideTaken(this.resolver(id), facet) ?? 'ours'];
    mapVersions(this.versions, ({ files, model }, version) => {
      const definition = find[version](names[version]);
      if (!definition) return;
      const edits = this.edits[version];
      if (names[version] !== final)
        edits.push(...renameEdits([...files.values()], model, targetIn(version), final));
      // The merge goes on top of theirs, so it is their name that the data has by now.
      const hint =
        !agreed && version !== 'base' && final !== names.theirs && definition.renamedFrom;
      if (hint) edits.push({ range: hint.range, text: names.theirs });
    });
    return final;
  }
}

export function alignRenames(
  given: Versions<Reading>,
  resolver: Resolver,
  cache: ReadCache,
): Alignment {
  const aligner = new Aligner(given, resolver);
  for (const kind of Object.keys(given.base.schema.elements))
    aligner.alignKind(kind as ElementKind);
  const versions = mapVersions(given, (reading, version) => {
    const distinct = new Map(
      aligner.edits[version].map((edit) => [
        `${edit.range.start} ${edit.range.file} ${edit.text}`,
        edit,
      ]),
    );
    if (distinct.size === 0) return reading;
    return read(applyTextEdits([...reading.files.values()], [...distinct.values()]), {
      cache,
      skipValidation: true,
    });
  });
  return { versions, formerKeys: aligner.formerKeys, clashes: aligner.clashes };
}
