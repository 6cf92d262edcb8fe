import type { EditLog } from './edit-log';
import type { Hints } from './hints';
import type { Side } from './side';

/** What every walker works with. */
export interface Comparison {
  before: Side;
  after: Side;
  log: EditLog;
  hints: Hints;
  /** Holds the renames where the caller knows them. No hint is then read. */
  given?: Side;
}
