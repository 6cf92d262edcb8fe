import type { Element, Model } from '@/core/model';
import type { Changes } from '../changes';
import type { Comparison } from '../comparison';
import type { EditPath } from '../edit';
import type { Side } from '../side';

/** How one kind of element is compared, beyond its name and metadata. */
export interface Walker<Declared extends Element> {
  /** All that the element means, for when it is added or removed. */
  definition(side: Side, element: Declared, sides: Comparison): object;
  /** Adds the element's own changes to `changes`, and records those of its members. */
  compare(sides: Comparison, changes: Changes, before: Declared, after: Declared): void;
  /** What its own changes may be inherited from. */
  upstream?(model: Model, element: Declared): EditPath[];
}
