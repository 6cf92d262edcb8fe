/** Reads by key through the HTTP API, with the sign-in, the policy and masking of any request. */
import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { dataGraphName } from '@/core/targets';
import { buildProject } from '@/scripts/build/index';
import { connectFalkor } from '@/server/stores';
import { ADMIN_TOKEN, startServerProcess } from '@/testing/server-process';
import type { BenchContext, Figure } from './benchmark';
import { median, percentile, timed } from './measure';

const OBJECTS = Number(process.env.EOM_BENCH_ROWS ?? 100_000);
const CLIENTS = 50;
const SECONDS = 10;
/** The mean wait of a client between an answer and its next request. */
const PAUSE_MS = 250;

const SCHEMA = `object_type: customer
primary_key: code
properties:
  code: string
  name: string
  balance: decimal
  email: { type: string, sensitivity: confidential }
`;

const FILL =
  `UNWIND range(0, ${OBJECTS - 1}) AS at CREATE (:ObjType_customer ` +
  `{_id: randomUUID(), code: 'C' + at, name: 'Customer ' + at, balance: at + '.5', email: at + '@example.com'})`;

function reader(url: string, agent: Agent): () => Promise<void> {
  const options = {
    agent,
    method: 'POST',
    headers: { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' },
  };
  return async () => {
    const at = Math.floor(Math.random() * OBJECTS);
    const answer = await new Promise<string>((resolve, reject) => {
      request(`${url}/api/trpc/objects.get`, options, (response) => resolve(text(response)))
        .on('error', reject)
        .end(JSON.stringify({ space: 'shop', type: 'customer', key: `C${at}` }));
    });
    assert.deepEqual(
      JSON.parse(answer).result?.data.properties,
      { code: `C${at}`, name: `Customer ${at}`, balance: `${at}.5` },
      answer,
    );
  };
}

/** The time of every read that all clients make. Pauses are exponential, so requests do collide. */
async function crowd(
  read: () => Promise<void>,
  seconds: number,
  pauseMs: number,
): Promise<number[]> {
  const times: number[] = [];
  const end = performance.now() + seconds * 1000;
  async function client(): Promise<void> {
    while (performance.now() < end) {
      if (pauseMs > 0) await sleep(-Math.log(1 - Math.random()) * pauseMs);
      times.push(await timed(read));
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return times;
}

function figures(how: string, times: number[], hasTargets: boolean): Figure[] {
  const label = `A keyed read, ${CLIENTS} clients ${how}`;
  const time = (name: string, value: number, atMost: number): Figure => ({
    label: `${label}, ${name}`,
    value,
    unit: 'ms',
    target: hasTargets ? { atMost } : undefined,
  });
  return [
    time('median', median(times), 15),
    time('99th percentile', percentile(times, 0.99), 150),
    { label: `${label}, rate`, value: times.length / SECONDS, unit: 'reads/s' },
  ];
}

export async function run({ folder }: BenchContext): Promise<Figure[]> {
  await buildProject(['database', 'cli']);
  const server = await startServerProcess(path.join(folder, 'data'), {
    EOM_RATE_LIMIT: '10000000',
  });
  const connection = await connectFalkor(`unix://${server.dataDir}/falkordb/falkordb.sock`);
  const agent = new Agent({ keepAlive: true });
  try {
    await server.api.spaces.create.mutate({
      name: 'shop',
      files: [{ path: 'schema.yaml', text: SCHEMA }],
    });
    // Otherwise the first indexing for search would find the objects, and run beside the reads.
    const isIndexing = async (): Promise<boolean> =>
      (await server.api.search.find.query({ space: 'shop', q: 'C0' })).notes.some((note) =>
        note.includes('catching up'),
      );
    while (await isIndexing()) await sleep(200);
    await connection.write(dataGraphName('shop'), FILL);
    const read = reader(server.url, agent);
    await crowd(read, 3, 0);
    return [
      ...figures(`that pause ${PAUSE_MS} ms`, await crowd(read, SECONDS, PAUSE_MS), true),
      // These only queue: their times are the number of clients over the rate.
      ...figures('that never pause', await crowd(read, SECONDS, 0), false),
    ];
  } finally {
    agent.destroy();
    await connection.close();
    await server.stop();
  }
}
