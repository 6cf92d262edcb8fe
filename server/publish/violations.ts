import { findType } from '@/core/model';
import type { Release, Sample, Violation } from '@/core/plan';
import type { SpaceContext } from '@/server/platform';
import { maskFor } from '@/server/policy';
import type { StoreReport } from './examine';

export const MASK = '•••';

export interface StoreViolation extends Violation {
  store: string;
  samples: (Omit<Sample, 'players'> & { masked: string[] })[];
}

/** Every store's violations, with the samples as the caller may see them. */
export async function violationsFor(
  context: SpaceContext,
  { before, after, migration: { renames } }: Release,
  reports: StoreReport[],
): Promise<StoreViolation[]> {
  const isMasked = await maskFor(context, [before, after]);
  // A sample may use the old or the new name of what is renamed.
  const namesOf = (name: string, pairs: { from: string; to: string }[]): string[] => [
    name,
    ...pairs.flatMap(({ from, to }) => (from === name ? to : to === name ? from : [])),
  ];
  const isHidden = (type: string, property: string): boolean => {
    const pairs = namesOf(type, renames.elements).flatMap((owner) =>
      namesOf(property, renames.members).map((name) => [owner, name] as const),
    );
    const isKnown = pairs.some(([owner]) => findType(before, owner) ?? findType(after, owner));
    return !isKnown || pairs.some(([owner, name]) => isMasked(owner, name));
  };
  const isTypeHidden = (type: string): boolean =>
    namesOf(type, renames.elements).some((name) => isMasked(name));
  const masked = ({ players = [], ...sample }: Sample): StoreViolation['samples'][number] => {
    const properties = { ...sample.properties };
    const hidden = new Set(Object.keys(properties).filter((name) => isHidden(sample.type, name)));
    // A link shows the keys of its players, as `customer.id`.
    for (const player of players) {
      for (const [name, value] of Object.entries(player.properties)) {
        const path = `${player.type}.${name}`;
        const earlier = properties[path];
        properties[path] = earlier === undefined ? value : [earlier, value].flat();
        if (isHidden(player.type, name) || isTypeHidden(sample.type)) hidden.add(path);
      }
    }
    for (const name of hidden) properties[name] = MASK;
    return { ...sample, properties, masked: [...hidden] };
  };

  return reports.flatMap(({ store, rehearsal }) =>
    ('value' in rehearsal ? rehearsal.value.violations : []).map((violation) => ({
      ...violation,
      store,
      samples: violation.samples.map(masked),
    })),
  );
}
