/** The three things that can stand in a merge's way. */
import type { Diagnostic } from '@/core/model';
import { siteOf, suspectsOf } from './blame';
import type { Part, Site } from './blame';
import { WHOLE_ELEMENT } from './declarations';
import type { Expectation } from './declarations';
import type { Reading } from './reading';
import { conflictIdOf } from './renames';
import type { Alignment } from './renames';
import type { Conflict } from './types';
import { describeDisputes } from './wording';

/** A conflict, before its excerpts are cut. */
export interface Finding extends Pick<
  Conflict,
  'id' | 'kind' | 'path' | 'message' | 'clashes' | 'problem'
> {
  /** Its element. Without one, it is about the file at `path`. */
  key?: string;
  /** What taking a side applies to: the first, then the next for as long as the fault remains. */
  scopes: Part[][];
}

function nameIn(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}

export function findDisputes(alignment: Alignment, { disputes }: Expectation): Finding[] {
  const { clashes } = alignment;
  return [...new Set([...clashes.keys(), ...disputes.keys()])].map((key) => ({
    id: conflictIdOf(key, alignment),
    key,
    scopes: [],
    ...describeDisputes(nameIn(key), clashes.get(key) ?? [], disputes.get(key) ?? []),
  }));
}

/** The sides agree on what it should say, but its text could not be made to say it. */
export function unwritable(key: string): Finding {
  const name = nameIn(key);
  const clash = { facet: name, base: 'unchanged', ours: 'changed', theirs: 'changed' };
  return {
    id: `unwritable:${key}`,
    key,
    kind: 'both-changed',
    path: name,
    message: `Both sides changed \`${name}\`, and one text cannot be made to hold both changes.`,
    clashes: [clash],
    scopes: [[{ key, member: WHOLE_ELEMENT, clash }]],
  };
}

/** One for each element that has errors. */
export function findInvalid(
  errors: Diagnostic[],
  merged: Reading,
  { versions }: Alignment,
): Finding[] {
  const groups = new Map<string, { errors: Diagnostic[]; sites: Site[] }>();
  for (const error of errors) {
    const site = siteOf(error, merged);
    const place = site?.key ?? error.range.file;
    const group = groups.get(place) ?? { errors: [], sites: [] };
    groups.set(place, {
      errors: [...group.errors, error],
      sites: site ? [...group.sites, site] : group.sites,
    });
  }
  return [...groups].map(([place, group]) => {
    const [site] = group.sites;
    const isOneMember =
      site?.member !== undefined && group.sites.every(({ member }) => member === site.member);
    const scopes = suspectsOf(group.errors, group.sites, versions);
    const causes = [...new Set(group.errors.map(({ message }) => message))].join(' ');
    return {
      id: `invalid:${place}`,
      key: site?.key,
      kind: 'invalid',
      path: isOneMember ? `${site.name}.${site.member}` : (site?.name ?? place),
      message: `Together, the two sides' changes are not valid. ${causes}`,
      clashes: scopes[0]!.map(({ clash }) => clash),
      scopes,
    };
  });
}
