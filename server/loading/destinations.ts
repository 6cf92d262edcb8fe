import type { Load } from '@/server/db';
import { markStoresChanged, withLiveData, writeLock } from '@/server/graphs';
import type { Studio } from '@/server/platform';
import type { Destination } from './run';

export interface OpenDestination extends Destination {
  close(): Promise<void>;
}

function publishedData(studio: Studio, { spaceId }: Load): OpenDestination {
  const space = { id: spaceId };
  return {
    model: () => withLiveData({ studio, space }, async ({ snapshot }) => snapshot.model),
    alone: (write) =>
      withLiveData({ studio, space }, async (data) => {
        const written = await studio.locks.exclusive(writeLock(data.graph), () => write(data));
        const records = written.records.map(({ type, id }) => ({ type: type.name, id }));
        if (records.length > 0) await markStoresChanged(studio, space, records);
        return written;
      }),
    close: async () => {},
  };
}

/** A dry run really writes, to a copy: only so do its rows meet each other, and later files find them. */
function copyOfData(studio: Studio, { spaceId, groupId }: Load): Promise<OpenDestination> {
  return withLiveData({ studio, space: { id: spaceId } }, async (live) => {
    const copy = { ...live, graph: `${live.graph}_dry_run_${groupId.replaceAll('-', '')}` };
    await live.connection.copyGraph(live.graph, copy.graph);
    return {
      model: async () => copy.snapshot.model,
      alone: (write) => write(copy),
      close: () => copy.connection.deleteGraph(copy.graph),
    };
  });
}

export async function openDestination(studio: Studio, load: Load): Promise<OpenDestination> {
  return load.isDryRun ? copyOfData(studio, load) : publishedData(studio, load);
}
