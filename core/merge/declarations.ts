/** What the merged schema should say, element by element. */
import { FACETS, isWrittenAlike, normalForm } from '@/core/edit';
import type { Declaration } from '@/core/edit';
import { mergeBinaryLink } from './binary-links';
import { FacetMerger } from './facets';
import type { Dispute } from './facets';
import { conflictIdOf } from './renames';
import type { Alignment } from './renames';
import { sideTaken } from './resolutions';
import type { Resolver } from './resolutions';
import type { Verdicts } from './text/pieces';
import type { Resolution, Side } from './types';
import { allKeys, mapVersions, versionsAt } from './versions';
import type { Versions } from './versions';
import { facetName } from './wording';

/** Parts of one element that must follow a side: its members by name, or these two. */
export type Imposition = Map<string, Side>;
export const OWN_FACETS = '';
export const WHOLE_ELEMENT = '*';

export interface Expectation {
  wanted: Map<string, Declaration>;
  disputes: Map<string, Dispute[]>;
  verdicts: Verdicts;
}

function mergeDeclaration(
  declared: Versions<Declaration | undefined>,
  resolution: Resolution | undefined,
  imposition: Imposition | undefined,
  { taken, favoured }: Verdicts,
): [Declaration | undefined, Dispute[]] {
  const { kind, name } = (declared.ours ?? declared.theirs ?? declared.base)!;
  const isEverywhere = declared.base && declared.ours && declared.theirs;
  const disputes: Dispute[] = [];
  const rule = (member: string | undefined, side: Side, isWhole: boolean): Side => {
    if (!favoured.has(name)) favoured.set(name, side);
    (isWhole ? taken : favoured).set(member === undefined ? name : `${name}.${member}`, side);
    return side;
  };
  const merger = new FacetMerger({
    settle(dispute) {
      disputes.push(dispute);
      const { members, fields, values } = dispute;
      // What is to be written by hand must be there to be written over.
      const usual =
        resolution && fields.length === 0 && values.ours === 'removed' ? 'theirs' : 'ours';
      return rule(
        members[0],
        sideTaken(resolution, facetName(dispute)) ?? usual,
        fields.length === 0 && members.length < 2,
      );
    },
    imposed(member) {
      const whole = imposition?.get(WHOLE_ELEMENT);
      if (whole) return rule(undefined, whole, true);
      const side = imposition?.get(member ?? OWN_FACETS);
      return side && rule(member, side, member !== undefined || !isEverywhere);
    },
  });
  const link = imposition ? undefined : mergeBinaryLink(merger, declared);
  const merged = link ?? merger.mergeDefinition(FACETS[kind], declared);
  return [merged as Declaration | undefined, disputes];
}

/** Spares nearly every element of a large schema the merge by facets. */
function onlyChangedSide({
  base,
  ours,
  theirs,
}: Versions<Declaration | undefined>): Side | undefined {
  if (isWrittenAlike(base, theirs)) return 'ours';
  return isWrittenAlike(base, ours) ? 'theirs' : undefined;
}

export function mergeDeclarations(
  alignment: Alignment,
  resolver: Resolver,
  impositions: ReadonlyMap<string, Imposition>,
): Expectation {
  const { versions } = alignment;
  const all = mapVersions(versions, ({ declarations }) => declarations);
  const verdicts: Verdicts = { taken: new Map(), favoured: new Map() };
  const expectation: Expectation = { wanted: new Map(), disputes: new Map(), verdicts };
  for (const key of allKeys(all)) {
    const declared = versionsAt(all, key);
    const side = impositions.has(key) ? undefined : onlyChangedSide(declared);
    const [merged, disputes] = side
      ? [declared[side], []]
      : mergeDeclaration(
          mapVersions(declared, (one, version) => one && normalForm(one, versions[version].model)),
          resolver(conflictIdOf(key, alignment)),
          impositions.get(key),
          verdicts,
        );
    if (disputes.length > 0) expectation.disputes.set(key, disputes);
    if (merged) expectation.wanted.set(key, merged);
    else if (declared.base)
      verdicts.taken.set(declared.base.name, declared.ours ? 'theirs' : 'ours');
  }
  return expectation;
}
