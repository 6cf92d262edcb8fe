/** Finds the changes behind an error that neither side has by itself. */
import {
  FACETS,
  fieldOf,
  isElement,
  meaningOf,
  membersOf,
  namesMentionedBy,
  normalForm,
} from '@/core/edit';
import type { Bag, Declaration } from '@/core/edit';
import type { Diagnostic } from '@/core/model';
import { OWN_FACETS } from './declarations';
import { contains } from './reading';
import type { Reading } from './reading';
import type { Clash, Side } from './types';
import { allKeys, mapVersions, SIDES, versionsAt } from './versions';
import type { Versions } from './versions';

/** A member, or an element apart from its members, on which the sides differ. */
export interface Part {
  key: string;
  member: string;
  /** What each side did to it. */
  clash: Clash;
}

export interface Site {
  key: string;
  name: string;
  member?: string;
}

interface ChangedPart extends Part {
  name: string;
  changedBy: Side[];
}

function namesIn({ message }: Diagnostic): string[] {
  return [...message.matchAll(/`([^`]+)`/g)].flatMap(([, quoted]) => [
    quoted!,
    ...quoted!.split(/[.:]/),
  ]);
}

/** The element that an error is in, or failing that, the first that it speaks of. */
export function siteOf(error: Diagnostic, { declarations }: Reading): Site | undefined {
  let around: Site | undefined;
  for (const [key, declaration] of declarations) {
    const { name } = declaration;
    const member = (isElement(declaration) ? membersOf(declaration) : []).find(
      (one) =>
        contains(one.range, error.range) ||
        ('players' in one && one.players.some(({ range }) => contains(range, error.range))),
    );
    if (member) return { key, name, member: member.name };
    if (contains(declaration.range, error.range)) around = { key, name };
  }
  if (around) return around;
  const names = namesIn(error);
  const named = [...declarations].find(([, { name }]) => names.includes(name));
  return named && { key: named[0], name: named[1].name };
}

function meaningsOfParts(declaration: Declaration): Map<string, string> {
  const facet = FACETS[declaration.kind];
  const meanings = new Map<string, string>();
  const own: Bag = { ...declaration };
  for (const [key, field] of Object.entries(facet.is === 'record' ? facet.fields : {})) {
    if (field?.is !== 'members') continue;
    delete own[key];
    for (const member of (fieldOf(declaration, key, field) ?? []) as never[]) {
      meanings.set(field.name(member), meaningOf(field.of, member));
    }
  }
  return meanings.set(OWN_FACETS, meaningOf(facet, own));
}

function deedOf(base: string | undefined, meaning: string | undefined): string | null {
  if (meaning === base) return base === undefined ? null : 'unchanged';
  if (meaning === undefined) return 'removed';
  return base === undefined ? 'added' : 'changed';
}

function changedParts(versions: Versions<Reading>, names: ReadonlySet<string>): ChangedPart[] {
  const all = mapVersions(versions, ({ declarations }) => declarations);
  return [...allKeys(all)].flatMap((key) => {
    const declared = versionsAt(all, key);
    if (declared.ours === declared.theirs) return [];
    const { name } = (declared.ours ?? declared.theirs)!;
    if (!names.has(name)) return [];
    const meanings = mapVersions(declared, (one, version) =>
      one ? meaningsOfParts(normalForm(one, versions[version].model)) : new Map<string, string>(),
    );
    const members =
      declared.base && declared.ours && declared.theirs ? allKeys(meanings) : [OWN_FACETS];
    return [...members].flatMap((member) => {
      const part = versionsAt(meanings, member);
      const changedBy = SIDES.filter((side) => part[side] !== part.base);
      if (part.ours === part.theirs) return [];
      const facet = member === OWN_FACETS ? name : `${name}.${member}`;
      const deeds = mapVersions(part, (meaning) => deedOf(part.base, meaning));
      return [{ key, name, member, changedBy, clash: { facet, ...deeds } }];
    });
  });
}

/** Those names, and all that they stand on in any version. */
function withDependencies(names: string[], versions: Versions<Reading>): Set<string> {
  const mentions = new Map<string, string[]>();
  for (const declaration of new Set(
    Object.values(versions).flatMap((one: Reading) => [...one.declarations.values()]),
  )) {
    if (!isElement(declaration)) continue;
    mentions.set(declaration.name, [
      ...(mentions.get(declaration.name) ?? []),
      ...namesMentionedBy(declaration),
    ]);
  }
  const found = new Set(names);
  for (const name of found) mentions.get(name)?.forEach((mentioned) => found.add(mentioned));
  return found;
}

/** Ever wider sets of changes, of which one side's are to be undone. */
export function suspectsOf(
  errors: Diagnostic[],
  sites: Site[],
  versions: Versions<Reading>,
): Part[][] {
  const spoken = new Set([
    ...errors.flatMap(namesIn),
    ...sites.flatMap(({ member }) => member ?? []),
  ]);
  const related = withDependencies([...spoken, ...sites.map(({ name }) => name)], versions);
  const wide = changedParts(versions, related);
  const narrow = wide.filter(({ key, name, member }) => {
    if (member !== OWN_FACETS) return spoken.has(member);
    const site = sites.find((one) => one.key === key);
    return site
      ? site.member === undefined || !versions.base.declarations.has(key)
      : spoken.has(name);
  });
  const hasBothSides = SIDES.every((side) =>
    narrow.some(({ changedBy }) => changedBy.includes(side)),
  );
  return hasBothSides ? [narrow, wide] : [wide];
}
