/** `eom load` against bare batched `UNWIND … MERGE` on the same FalkorDB, under the same constraints. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { dataGraphName, Double, newRecordId } from '@/core/targets';
import { buildProject } from '@/scripts/build/index';
import { connectFalkor } from '@/server/stores';
import { startServerProcess } from '@/testing/server-process';
import type { BenchContext, Figure } from './benchmark';
import { EOM_BIN, timed } from './measure';

const ROWS = Number(process.env.EOM_BENCH_ROWS ?? 1_000_000);
const BATCH = 5000;

const SCHEMA = `object_type: customer
primary_key: code
properties:
  code: string
  name: string
  age: { type: integer, min: 0, max: 150 }
  tier: { type: string, values: [gold, silver] }
  score: double
`;

const MERGE =
  'UNWIND $rows AS row MERGE (n:ObjType_customer {code: row.code}) ' +
  'SET n._id = row.id, n.name = row.name, n.age = row.age, n.tier = row.tier, n.score = row.score';

function* batches(
  count: number,
): Generator<{ code: string; name: string; age: number; tier: string; score: number }[]> {
  for (let first = 0; first < count; first += BATCH) {
    yield Array.from({ length: Math.min(BATCH, count - first) }, (_, offset) => {
      const at = first + offset;
      return {
        code: `C${at}`,
        name: `Customer ${at}`,
        age: at % 90,
        tier: at % 5 ? 'silver' : 'gold',
        score: at / 8,
      };
    });
  }
}

function writeCsv(file: string, count: number): string {
  writeFileSync(file, 'code,name,age,tier,score\n');
  for (const rows of batches(count))
    appendFileSync(file, rows.map((row) => `${Object.values(row).join()}\n`).join(''));
  return file;
}

async function withPeakMemory(
  pid: number,
  work: () => Promise<unknown>,
): Promise<{ milliseconds: number; megabytes: number }> {
  let peak = 0;
  const sample = (): void => {
    const kilobytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    peak = Math.max(peak, Number(kilobytes) / 1024);
  };
  const sampling = setInterval(sample, 50);
  const milliseconds = await timed(work).finally(() => clearInterval(sampling));
  return { milliseconds, megabytes: peak };
}

export async function run({ folder }: BenchContext): Promise<Figure[]> {
  await buildProject(['database', 'cli']);
  const schema = path.join(folder, 'schema.yaml');
  writeFileSync(schema, SCHEMA);
  const server = await startServerProcess(path.join(folder, 'data'));
  const connection = await connectFalkor(`unix://${server.dataDir}/falkordb/falkordb.sock`);
  const env = { ...process.env, ...server.env };
  const eom = (...args: string[]): Promise<unknown> =>
    promisify(execFile)(process.execPath, [EOM_BIN, ...args], { env });

  /** Fills a new Space, checks the count, and frees the store for the next. */
  async function inSpace<Cost>(
    name: string,
    count: number,
    fill: (graph: string) => Promise<Cost>,
  ): Promise<Cost> {
    await eom('space', 'create', name, '--from', schema);
    const graph = dataGraphName(name);
    const cost = await fill(graph);
    const { rows } = await connection.read(
      graph,
      'MATCH (n:ObjType_customer) RETURN count(n) AS count',
    );
    assert.deepEqual(rows, [{ count }]);
    await connection.deleteGraph(graph);
    return cost;
  }

  function load(name: string, count: number): ReturnType<typeof withPeakMemory> {
    const file = writeCsv(path.join(folder, `${name}.csv`), count);
    return inSpace(name, count, () =>
      withPeakMemory(server.pid!, () => eom('load', file, '--type', 'customer', '--space', name)),
    );
  }

  async function merge(graph: string): Promise<number> {
    let milliseconds = 0;
    for (const batch of batches(ROWS)) {
      const rows = batch.map((row) => ({
        ...row,
        id: newRecordId(),
        score: new Double(row.score),
      }));
      milliseconds += await timed(() => connection.write(graph, MERGE, { rows }));
    }
    return milliseconds;
  }

  try {
    const tenth = await load('tenth', ROWS / 10);
    const whole = await load('whole', ROWS);
    const bare = await inSpace('bare', ROWS, merge);
    const rows = `${ROWS.toLocaleString('en')} rows`;
    return [
      {
        label: `eom load, ${rows}`,
        value: (ROWS * 1000) / whole.milliseconds,
        unit: 'rows/s',
        peer: { name: 'UNWIND … MERGE', value: (ROWS * 1000) / bare },
        target: { atLeast: 0.7 },
      },
      {
        label: `The server's peak memory, ${rows}`,
        value: whole.megabytes,
        unit: 'MB',
        peer: { name: 'a tenth of the rows', value: tenth.megabytes },
        target: { atMost: 1.25 },
      },
    ];
  } finally {
    await connection.close();
    await server.stop();
  }
}
