import { sameCardinality } from '@/core/model';
import type { Cardinality } from '@/core/model';
import type { Change, EditKind, EditValues } from './edit';
import { missingFrom, sameJson } from './json';

type Before<Kind extends EditKind> = EditValues[Kind]['before'];
type After<Kind extends EditKind> = EditValues[Kind]['after'];

/** The changes found at one place. Walkers add to it, so an unchanged facet allocates nothing. */
export class Changes {
  readonly found: Change[] = [];

  add<Kind extends EditKind>(kind: Kind, before: Before<Kind>, after: After<Kind>): this {
    this.found.push({ kind, before, after } as Change);
    return this;
  }

  compare<Kind extends EditKind>(kind: Kind, before: Before<Kind>, after: After<Kind>): this {
    return sameJson(before, after) ? this : this.add(kind, before, after);
  }

  compareCardinalities(before: Cardinality, after: Cardinality): this {
    return sameCardinality(before, after) ? this : this.add('cardinality_changed', before, after);
  }

  /** Reports the items that go and those that come. */
  compareSets<Kind extends 'key_changed' | 'pattern_changed' | 'action_conditions_changed'>(
    kind: Kind,
    before: readonly Before<Kind>[number][],
    after: readonly After<Kind>[number][],
  ): this {
    if (before.length + after.length === 0) return this;
    const gone = missingFrom(after, before) as Before<Kind>;
    const come = missingFrom(before, after) as After<Kind>;
    return gone.length + come.length > 0 ? this.add(kind, gone, come) : this;
  }
}
