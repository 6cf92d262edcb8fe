import type { StoredRecord } from '@/core/targets';
import type { Space } from '@/server/db';
import { publishLock, searchClient, withLiveData } from '@/server/graphs';
import type { DataGraph } from '@/server/graphs';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';
import { documentOf } from './documents';
import { indexOf } from './indexes/open';
import type { SearchIndex } from './indexes/search-index';
import { planOf } from './plan';
import type { IndexPlan } from './plan';

/** A release came between two steps. The work starts again, on the new version. */
export class Overtaken extends Error {}

/** Work on one Space's index at one version, done in short steps so that a merge need not wait. */
export class Pass {
  readonly index: SearchIndex;

  private constructor(
    readonly studio: Studio,
    readonly space: Space,
    readonly plan: IndexPlan,
  ) {
    this.index = indexOf(studio, space);
  }

  /** Undefined when there is no data to index: the Space is gone, or its publish is not done. */
  static async begin(studio: Studio, spaceId: string): Promise<Pass | undefined> {
    const space = await studio.db.space.findUnique({ where: { id: spaceId } });
    if (!space || !studio.graph.connection || space.dataVersion !== space.version) return undefined;
    const { model } = await snapshotAt(studio, space, space.head);
    return new Pass(studio, space, planOf(studio, model));
  }

  /** No other step on this index runs meanwhile, nor a migration of it or of the data. */
  step<Result>(work: (data: DataGraph) => Promise<Result>): Promise<Result> {
    const { studio, space } = this;
    studio.stopping.throwIfAborted();
    const onData = (): Promise<Result> =>
      withLiveData(this, (data) => {
        if (data.snapshot.commit !== space.head) throw new Overtaken();
        return work(data);
      });
    return studio.locks.exclusive(`search step:${space.id}`, () =>
      searchClient(studio) ? studio.locks.shared(publishLock(space), onData) : onData(),
    );
  }

  /** Within a step: writes those that the index lacks, or holds otherwise. */
  async write(records: StoredRecord[]): Promise<void> {
    if (records.length === 0) return;
    const documents = records.map((record) => documentOf(this.plan, record));
    const held = await this.index.digests(documents);
    const puts = documents
      .filter(({ id, print }) => held.get(id)?.print !== print)
      .map((document) => ({
        document,
        isNew: !held.has(document.id),
        keepsVector: document.meaning !== '' && held.get(document.id)?.meaning === document.meaning,
      }));
    if (puts.length > 0) await this.index.put(puts);
  }
}
