/**
 * To an author, a link from one type to another has a `from`, a `to` and a `cardinality`, and not
 * two lists of players. So it is merged by those, which tells `to: a` against `to: b` as a clash.
 */
import { FACETS } from '@/core/edit';
import type { Declaration, Facet } from '@/core/edit';
import { OPTIONAL, sameCardinality, SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type { LinkType, Player } from '@/core/model';
import type { FacetMerger } from './facets';
import { mapVersions } from './versions';
import type { Versions } from './versions';

interface BinaryLink extends LinkType {
  from: Player;
  to: Player;
  cardinality: string;
}

const END: Facet = { is: 'value', meaning: ({ name }: Player) => name };
const { fields } = FACETS.linkType as Extract<Facet, { is: 'record' }>;
const BINARY_LINK: Facet = {
  is: 'record',
  fields: { ...fields, from: END, to: END, cardinality: { is: 'value', meaning: String } },
};

function onlyPlayer({ roles }: LinkType, role: string): Player | undefined {
  const [player, another] = roles.find(({ name }) => name === role)?.players ?? [];
  if (!player || another || player.metadata) return undefined;
  return sameCardinality(player.cardinality ?? OPTIONAL, OPTIONAL) ? player : undefined;
}

function asBinary(link: Declaration | undefined): BinaryLink | undefined {
  if (link?.kind !== 'linkType' || link.roles.length !== 2) return undefined;
  const [from, to] = [onlyPlayer(link, SOURCE_ROLE), onlyPlayer(link, TARGET_ROLE)];
  if (!from || !to) return undefined;
  const cardinality = [to, from].map((end) => (end.cardinality ? 'one' : 'many')).join('_to_');
  const roles = link.roles.map((role) => ({ ...role, players: [] }));
  return { ...link, roles, from, to, cardinality };
}

/** Undefined unless it is such a link in all three versions, which must be in normal form. */
export function mergeBinaryLink(
  merger: FacetMerger,
  declared: Versions<Declaration | undefined>,
): LinkType | undefined {
  const links = mapVersions(declared, asBinary);
  if (!links.base || !links.ours || !links.theirs) return undefined;
  const { from, to, cardinality, ...link } = merger.mergeDefinition(
    BINARY_LINK,
    links,
  ) as BinaryLink;
  const roles = link.roles.map((role) => {
    const isSource = role.name === SOURCE_ROLE;
    const isPlayedOnce = isSource ? cardinality.endsWith('_one') : cardinality.startsWith('one_');
    return {
      ...role,
      players: [{ ...(isSource ? from : to), cardinality: isPlayedOnce ? OPTIONAL : undefined }],
    };
  });
  return { ...link, roles };
}
