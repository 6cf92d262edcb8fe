import { diffModels } from '@/core/diff';
import type { Model } from '@/core/model';
import { emptyModel, planMigration, printMigration } from '@/core/plan';
import type { Release } from '@/core/plan';
import { readSchema } from '@/core/read';
import { falkorStore, mirrorMeta, startEmbeddedFalkor, untilNoFork } from '@/server/stores';
import type { FalkorConnection } from '@/server/stores';
import type { BenchContext, Figure } from './benchmark';
import { timed } from './measure';

const TYPES = 100;
const OBJECTS = 1_000_000;
const BATCH = 100_000;

const CUSTOMER = `
object_type: customer
primary_key: number
properties: { number: integer, name: string, email: string, age: integer }`;
const CHANGED = CUSTOMER.replace('name: string', 'full_name: { type: string, renamed_from: name }')
  .replace('email: string', 'email: { type: string, required: true }')
  .replace('age: integer', 'age: { type: integer, max: 98 }');

function modelOf(text: string): Model {
  return readSchema([{ path: 'schema.yaml', text }]).model;
}

function releaseOf(before: Model, after: Model, version: string): Release {
  const diff = diffModels(before, after);
  return { before, after, migration: planMigration({ before, after, diff, version }) };
}

async function publishing(connection: FalkorConnection): Promise<Figure> {
  const documents = Array.from({ length: TYPES }, (_, at) => [
    `object_type: type${at}\nprimary_key: code\nproperties:\n  code: string\n  note: string\n` +
      '  name: { type: string, required: true }\n  serial: { type: integer, unique: true }',
    `link_type: link${at}\nfrom: type${at}\nto: type${(at + 1) % TYPES}`,
  ]);
  const model = modelOf(documents.flat().join('\n---\n'));
  const store = falkorStore(connection, 'types');
  const value = await timed(async () => {
    const release = releaseOf(emptyModel(), model, '1.0.0');
    printMigration(release.migration);
    await store.apply(release);
    await mirrorMeta(connection, { name: 'types', title: 'types', version: '1.0.0', model });
    if ((await store.drift(model)).length > 0) throw new Error('The store drifts after a publish.');
  });
  return { label: `Publish ${TYPES} types`, value, unit: 'ms', target: { atMost: 5000 } };
}

async function rehearsing(connection: FalkorConnection): Promise<Figure> {
  const store = falkorStore(connection, 'objects');
  for (let first = 1; first <= OBJECTS; first += BATCH) {
    await connection.write(
      'objects',
      `UNWIND range($first, $last) AS i
       CREATE (:ObjType_customer {_id: randomUUID(), number: i, name: 'Customer ' + toString(i), age: i % 100,
         email: CASE WHEN i % 1000 = 0 THEN null ELSE toString(i) + '@example.com' END})`,
      { first, last: first + BATCH - 1 },
    );
  }
  const before = modelOf(CUSTOMER);
  await store.apply(releaseOf(emptyModel(), before, '1.0.0'));
  // A bare copy deadlocks the server if it meets a rewrite of the server's files.
  await connection.command(['CONFIG', 'SET', 'auto-aof-rewrite-percentage', '0']);
  await untilNoFork((words) => connection.command(words));
  const copying = await timed(() => connection.command(['GRAPH.COPY', 'objects', 'copy']));
  await connection.deleteGraph('copy');
  const value = await timed(async () => {
    const { violations } = await store.rehearse(releaseOf(before, modelOf(CHANGED), '2.0.0'));
    const counts = violations.map(({ count }) => count).join();
    if (counts !== `${OBJECTS / 1000},${OBJECTS / 100}`)
      throw new Error(`The rehearsal counted ${counts}.`);
  });
  const peer = { name: 'GRAPH.COPY', value: copying };
  return { label: 'Rehearse on a million objects', value, unit: 'ms', peer, target: { atMost: 3 } };
}

export async function run({ folder }: BenchContext): Promise<Figure[]> {
  const falkor = await startEmbeddedFalkor({ folder });
  try {
    return [await publishing(falkor.connection), await rehearsing(falkor.connection)];
  } finally {
    await falkor.stop();
  }
}
