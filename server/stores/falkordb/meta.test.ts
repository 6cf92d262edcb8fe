import { expect, it } from 'vitest';
import { sharedFalkor, uniqueName } from '@/testing/falkordb';
import { modelOf } from '@/testing/schema';
import { mirrorMeta, removeFromMeta } from './meta';

const model = modelOf({
  'sales/eu/ontology.yaml': 'ontology: europe',
  'sales/eu/types/customer.yaml':
    'object_type: customer\nextends: party\nproperties: { email: string }',
  'sales/order.yaml': 'object_type: order\n---\nlink_type: placed\nfrom: customer\nto: order',
  'party.yaml': 'object_type: party',
});

it('mirrors a Space once, beside the others, until it is removed', async () => {
  const { connection } = await sharedFalkor();
  const [space, other] = [uniqueName(), uniqueName()];
  const edgesOf = async (name) => {
    const query =
      'MATCH (a {space: $name})-[e]->(b) RETURN labels(a)[0] + " " + a.name + " " + type(e) + " " + b.name AS edge';
    return (await connection.read('eom_meta', query, { name })).rows.map(({ edge }) => edge).sort();
  };
  for (const name of [space, other, space])
    await mirrorMeta(connection, { name, version: '1.0.0', model });
  expect(await edgesOf(space)).toEqual([
    'OntMeta_Folder eu BELONGS_TO sales',
    `OntMeta_Folder sales BELONGS_TO ${space}`,
    'OntMeta_Folder types BELONGS_TO eu',
    'OntMeta_LinkType placed BELONGS_TO sales',
    'OntMeta_LinkType placed SOURCE customer',
    'OntMeta_LinkType placed TARGET order',
    'OntMeta_ObjectType customer BELONGS_TO europe',
    'OntMeta_ObjectType customer EXTENDS party',
    'OntMeta_ObjectType order BELONGS_TO sales',
    `OntMeta_ObjectType party BELONGS_TO ${space}`,
    'OntMeta_Ontology europe BELONGS_TO eu',
    'OntMeta_Property email BELONGS_TO customer',
    'OntMeta_Role source BELONGS_TO placed',
    'OntMeta_Role source PLAYED_BY customer',
    'OntMeta_Role target BELONGS_TO placed',
    'OntMeta_Role target PLAYED_BY order',
  ]);
  await removeFromMeta(connection, space);
  expect(await edgesOf(space)).toEqual([]);
  expect(await edgesOf(other)).toHaveLength(16);
});

it('mirrors a schema that is built in several slices, whole', async () => {
  const { connection } = await sharedFalkor();
  const graph = uniqueName();
  const types = Array.from(
    { length: 2001 },
    (_, at) => `{ object_type: t${at}, properties: { p${at}: string } }`,
  );
  const large = modelOf({ 'all.yaml': types.join('\n---\n') });
  await mirrorMeta(connection, { name: 'large', version: '1.0.0', model: large }, graph);
  const query = 'MATCH (:OntMeta_Property)-->(t:OntMeta_ObjectType) RETURN count(t) AS owners';
  expect((await connection.read(graph, query)).rows).toEqual([{ owners: 2001 }]);
  await connection.deleteGraph(graph);
});
