import { expect, it } from 'vitest';
import { publishedGraph } from '@/testing/falkordb';
import { createRecords, updateRecords } from './write-records';

const SCHEMA = `object_type: person
primary_key: code
properties: { code: string, age: integer }
---
link_type: knows
from: person
to: person
properties: { since: integer }
---
link_type: queue
roles:
  member: { players: person, ordered: true }
  host: person
`;
const values = (object) => new Map(Object.entries(object));
const player = (role, id) => ({ role, type: 'person', id });

it('creates and updates objects, and links of both forms', async () => {
  const { connection, graph, session, model } = await publishedGraph(SCHEMA);
  const data = { connection, graph, snapshot: { model } };
  const people = ['a', 'b'].map((id) => ({ id, properties: values({ code: id, age: '1' }) }));
  await createRecords(data, 'person', people);
  const players = [player('source', 'a'), player('target', 'b')];
  const links = ['k', 'l'].map((id) => ({ id, properties: values({ since: '1' }), players }));
  await createRecords(data, 'knows', links);
  const queued = [player('member', 'b'), player('member', 'a'), player('host', 'a')];
  await createRecords(data, 'queue', [{ id: 'q', properties: values({}), players: queued }]);
  await updateRecords(data, 'person', [{ id: 'b', properties: values({ age: '2' }) }]);
  await updateRecords(data, 'knows', [{ id: 'l', properties: values({ since: '2' }), players }]);

  expect(
    await session.read(
      'MATCH (:LinkType_queue)-[e:ROLE_member]->(p) RETURN p.code AS code, p.age AS age ORDER BY e._position',
    ),
  ).toEqual([
    { code: 'b', age: 2 },
    { code: 'a', age: 1 },
  ]);
  expect(
    await session.read('MATCH ()-[e:LINK_KNOWS]->() RETURN e.since AS since ORDER BY e._id'),
  ).toEqual([{ since: 1 }, { since: 2 }]);
  const lost = [player('source', 'a'), player('target', 'nobody')];
  await expect(
    createRecords(data, 'knows', [{ id: 'm', properties: values({}), players: lost }]),
  ).rejects.toThrow('not stored');
});
