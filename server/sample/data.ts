import { csvLine } from '@/core/text';
import { loadNow, saveUpload } from '@/server/loading';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { actAs } from './people';
import { sampleTables } from './tables';

/** Loaded as anyone's files are, so every row is checked, and the Load page has its history. */
export async function loadSampleData(owner: SpaceContext): Promise<void> {
  if (!owner.studio.graph.connection) return;
  const context = await actAs(owner, 'author');
  const sources = (await snapshotOf(context)).model.schema.elements.source;
  const requests = [...sampleTables()].map(async ([name, rows]) => {
    const lines = [Object.keys(rows[0]!), ...rows.map((row) => Object.values(row))].map(csvLine);
    const { id } = await saveUpload(context, `sample-${name}.csv`, [Buffer.from(lines.join(''))]);
    return { upload: id, [sources.has(name) ? 'source' : 'type']: name };
  });
  await loadNow(context, await Promise.all(requests));
}
