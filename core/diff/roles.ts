import type { EffectiveLinkType, EffectiveRole } from '@/core/model';
import { Changes } from './changes';
import type { Comparison } from './comparison';
import type { RoleFacts } from './edit';
import { compareMembers, memberSite } from './members';
import type { Owner } from './members';
import { compareMetadata, metadataFacts } from './metadata';
import { comparePlayers, formerPlayer, playerFacts } from './players';
import type { Side } from './side';

function specialised(side: Side, role: EffectiveRole): string | undefined {
  const [replaced] = role.specialises;
  const parent = side.model.linkTypes.get(role.declaredOn)?.ancestors[0];
  if (replaced === undefined || parent === undefined) return replaced;
  return side.member(side.element('linkType', parent), replaced);
}

export function roleFacts({ before }: Comparison, side: Side, role: EffectiveRole): RoleFacts {
  return {
    cardinality: role.cardinality,
    players: playerFacts(side, role).map(([name, facts]) => [
      name,
      // Only a player that must play can be hurt, and so only its age is part of the meaning.
      facts.cardinality.min > 0 && formerPlayer(before, name) === undefined
        ? { ...facts, isNew: true }
        : facts,
    ]),
    specialises: specialised(side, role),
    ordered: role.ordered || undefined,
    distinct: role.distinct || undefined,
    abstract: role.abstract || undefined,
    metadata: metadataFacts(role.declaration.metadata),
  };
}

export function compareRoles(
  sides: Comparison,
  owner: Owner,
  oldLink: EffectiveLinkType,
  newLink: EffectiveLinkType,
): void {
  const { before, after } = sides;
  const compare = (changes: Changes, old: EffectiveRole, next: EffectiveRole): void => {
    changes
      .compareCardinalities(old.cardinality, next.cardinality)
      .compare('ordered_changed', old.ordered, next.ordered)
      .compare('distinct_changed', old.distinct, next.distinct)
      .compare('abstract_changed', old.abstract, next.abstract)
      .compare(
        'specialisation_changed',
        specialised(before, old) ?? null,
        specialised(after, next) ?? null,
      );
    compareMetadata(changes, old.declaration.metadata, next.declaration.metadata);
  };
  const pairs = compareMembers<EffectiveRole>(
    sides,
    owner,
    {
      kind: 'role',
      added: (role) => new Changes().add('role_added', null, roleFacts(sides, after, role)),
      removed: (role) => new Changes().add('role_removed', roleFacts(sides, before, role), null),
      compare,
    },
    oldLink.roles,
    newLink.roles,
  );
  for (const [old, next] of pairs) {
    comparePlayers(sides, () => memberSite(owner, 'role', old, next), old, next);
  }
}
