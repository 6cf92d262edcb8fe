import { expect, it } from 'vitest';
import { CLINIC_RECORDS, CLINIC_SCHEMA, spaceWithRecords } from '@/testing/objects';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();
const space = await spaceWithRecords(t, CLINIC_SCHEMA, CLINIC_RECORDS);
const { api } = await t.person(space, 'viewer', 'clearance');
const viewer = await t.person(space, 'viewer');
const ask = (query) => api.objects.queryData.query({ space, query });

it('reads the data exactly, for those with clearance', async () => {
  const query = 'MATCH (n:ObjType_person {name: "Cy"}) RETURN n.age, n;';
  expect(await ask(query)).toMatchObject({
    columns: ['n.age', 'n'],
    rows: [['9223372036854775807', { kind: 'node' }]],
  });
  await expect(viewer.api.objects.queryData.query({ space, query })).rejects.toThrow('clearance');
});

it('writes nothing, and cuts a long answer', async () => {
  await expect(ask('MATCH (n) DETACH DELETE n')).rejects.toThrow('only reads');
  await expect(ask('MATCH (n RETURN n')).rejects.toThrow('Invalid input');
  expect((await ask('MATCH (n:ObjType_person) WHERE id(n) < 0 RETURN n')).rows).toEqual([]);
  const { rows, truncated } = await ask('UNWIND range(1, 5000) AS n RETURN n');
  expect([rows.length, truncated]).toEqual([1000, true]);
});

it('shows no other Space in the meta-graph', async () => {
  await t.space({ 'a.yaml': 'object_type: elsewhere\n' });
  const { rows } = await viewer.api.objects.queryMeta.query({
    space,
    query: 'MATCH (n) RETURN DISTINCT n.space',
  });
  expect(rows).toEqual([[space]]);
});

it('counts each type with its subtypes', async () => {
  const counts = await viewer.api.objects.counts.query({ space });
  expect(Object.fromEntries(counts.map(({ name, count }) => [name, count]))).toMatchObject({
    named: 6,
    party: 5,
    person: 4,
    knows: 3,
    loves: 1,
    queue: 1,
  });
});
