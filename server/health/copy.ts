/** Copies the health history and the audit log to Elasticsearch. The database stays the record. */
import { searchClient } from '@/server/graphs';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import type { Studio } from '@/server/platform';
import type { ElasticsearchClient } from '@/server/stores';

const EVERY_MS = 60_000;
const BATCH = 1000;

interface Row {
  id: number;
  '@timestamp': Date;
}

interface Copy {
  index: string;
  rowsAfter(studio: Studio, id: number): Promise<Row[]>;
}

function batchAfter(id: number): { where: { id: object }; orderBy: { id: 'asc' }; take: number } {
  return { where: { id: { gt: id } }, orderBy: { id: 'asc' }, take: BATCH };
}

const COPIES: Copy[] = [
  {
    index: 'eom_metrics',
    async rowsAfter({ db }, id) {
      const runs = await db.healthRun.findMany({ ...batchAfter(id), include: { space: true } });
      return runs.map(({ createdAt, space, ...run }) => ({
        ...run,
        space: space.name,
        '@timestamp': createdAt,
      }));
    },
  },
  {
    index: 'eom_audit',
    async rowsAfter({ db }, id) {
      // The details differ in shape from one action to the next, which a mapping cannot hold.
      return (await db.auditEntry.findMany(batchAfter(id))).map(({ at, details, ...entry }) => ({
        ...entry,
        details: JSON.stringify(details),
        '@timestamp': at,
      }));
    },
  },
];

/** Left to guess, Elasticsearch would take a first score of 100, or a Space named for a day, amiss. */
const MAPPINGS = {
  date_detection: false,
  dynamic_templates: [{ scores: { path_match: 'dimensions.*', mapping: { type: 'float' } } }],
  properties: { '@timestamp': { type: 'date' }, score: { type: 'float' } },
};

async function copyRows(studio: Studio, client: ElasticsearchClient, copy: Copy): Promise<void> {
  const { index } = copy;
  const exists = await client.find('GET', `/${index}`);
  if (!exists) await client.call('PUT', `/${index}`, { mappings: MAPPINGS });
  const cursor = exists ? await studio.db.copyCursor.findUnique({ where: { index } }) : null;

  for (let after = cursor?.lastId ?? 0; !studio.stopping.aborted;) {
    const rows = await copy.rowsAfter(studio, after);
    if (rows.length === 0) return;
    await client.bulk(rows.flatMap((row) => [{ index: { _index: index, _id: `${row.id}` } }, row]));
    // A transaction that is still open may yet add a row among the newest, so they are sent again.
    const lastId = rows.findLast((row) => +row['@timestamp'] < Date.now() - EVERY_MS)?.id;
    if (lastId !== undefined) {
      const position = { index, lastId };
      await studio.db.copyCursor.upsert({ where: { index }, create: position, update: position });
    }
    after = rows.at(-1)!.id;
  }
}

export async function scheduleCopy(studio: Studio): Promise<void> {
  if (!searchClient(studio)) return;
  const runAt = new Date(Date.now() + EVERY_MS);
  await studio.transaction((tx) => enqueue(tx, copyJob, {}, { key: 'next', runAt }));
}

export const copyJob: JobDefinition<object> = {
  name: 'health.copy',
  concurrency: 1,
  async run(studio) {
    const client = searchClient(studio);
    if (!client) return;
    await scheduleCopy(studio);
    for (const copy of COPIES) {
      // The next run goes on from the cursor.
      await copyRows(studio, client, copy).catch((err: unknown) =>
        studio.log.warn({ err, index: copy.index }, 'Rows could not be copied to Elasticsearch'),
      );
    }
  },
};
