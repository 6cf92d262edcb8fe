import { isA, isMany, subtypesOf } from '@/core/model';
import type { EffectiveLinkType, EffectiveRole, EffectiveType, Model } from '@/core/model';
import { compareText } from './names';
import type { Traversal } from './outline';

function rolesOpenTo(type: EffectiveType, link: EffectiveLinkType): EffectiveRole[] {
  return [...link.roles.values()].filter(({ players }) =>
    players.some(({ name }) => isA(type, name)),
  );
}

/** An object's own role counts as another end unless it can only be there, and alone. */
function endsOf(type: EffectiveType, link: EffectiveLinkType): string[] {
  const [own, ...others] = rolesOpenTo(type, link);
  return [...link.roles.values()]
    .filter((role) => role !== own || others.length > 0 || isMany(role))
    .flatMap(({ players }) => players.map(({ name }) => name));
}

/** Indexes the link types by their players once, so that a large schema is not searched per type. */
export function traversalFinder(model: Model): (type: EffectiveType) => Traversal[] {
  const linksByPlayer = new Map<string, EffectiveLinkType[]>();
  for (const link of model.linkTypes.values()) {
    for (const { name } of [...link.roles.values()].flatMap(({ players }) => players)) {
      if (!linksByPlayer.has(name)) linksByPlayer.set(name, []);
      linksByPlayer.get(name)!.push(link);
    }
  }
  return (type) => {
    const guises = [type.name, ...type.ancestors, ...type.interfaces];
    const links = new Set(guises.flatMap((name) => linksByPlayer.get(name) ?? []));
    const traversals = [...links].map((link) => {
      const family = subtypesOf(model, link.name) as EffectiveLinkType[];
      return {
        link: link.name,
        roles: rolesOpenTo(type, link)
          .map(({ name }) => name)
          .sort(),
        ends: [...new Set(family.flatMap((member) => endsOf(type, member)))].sort(),
      };
    });
    return traversals.sort((a, b) => compareText(a.link, b.link));
  };
}
