import { containsCardinality } from '@/core/model';
import type { Cardinality } from '@/core/model';
import type { Succession } from '../carry';
import type { Side } from './side';

/** A cardinality that existing instances may not meet. `pattern` relates an instance `$x` to each `$y`. */
export interface Bound {
  type: string;
  label: string;
  path: string;
  pattern: string;
  cardinality: Cardinality;
}

interface Member {
  name: string;
  cardinality: Cardinality;
  ordered: boolean;
  abstract: boolean;
}

function tightened<Kind extends Member>(
  members: Iterable<Kind>,
  old: ReadonlyMap<string, Kind>,
  heirs: ReadonlyMap<string, Kind>,
): Kind[] {
  const former = new Map([...heirs].map(([name, heir]) => [heir, old.get(name)!.cardinality]));
  return [...members].filter((member) => {
    const was = former.get(member) ?? { min: 0, max: 0 };
    return !member.ordered && !member.abstract && !containsCardinality(member.cardinality, was);
  });
}

export function boundsOf(side: Side, { before, after, properties, roles }: Succession): Bound[] {
  const bound = ({ name, cardinality }: Member, pattern: string): Bound => {
    const label = side.labels.type(after.name);
    return { type: after.name, label, path: `${after.name}.${name}`, pattern, cardinality };
  };
  const owned = tightened(after.properties.values(), before.properties, properties)
    .filter(({ declaration }) => !declaration.derived)
    .map((property) => bound(property, `$x has ${side.labels.attributeOf(property)} $y;`));
  if (before.kind !== 'linkType' || after.kind !== 'linkType') return owned;
  const linked = tightened(after.roles.values(), before.roles, roles)
    .filter(({ players }) => players.length > 0)
    .map((role) => bound(role, `$x links (${side.labels.role(role.name)}: $y);`));
  return [...owned, ...linked];
}
