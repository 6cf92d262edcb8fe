import { describe, expect, it } from 'vitest';
import { emptyModel } from '@/core/plan';
import { emitYaml } from '@/core/yaml';
import { publishedGraph } from '@/testing/falkordb';
import { RECORDS, shopWith } from '@/testing/migration-cases';
import { modelOf } from '@/testing/schema';

const constraint = ({ connection, graph }, action, words) =>
  connection.command(['GRAPH.CONSTRAINT', action, graph, ...words.split(' ')]);

describe('drift', () => {
  it('shows what was changed by hand and how to adopt it, until it is repaired', async () => {
    const published = await publishedGraph(shopWith(), RECORDS);
    const { store, session, model } = published;
    await constraint(published, 'DROP', 'UNIQUE NODE ObjType_product PROPERTIES 1 sku');
    await constraint(published, 'CREATE', 'MANDATORY NODE ObjType_customer PROPERTIES 1 age');
    await session.write('CREATE INDEX FOR (n:Stray) ON (n.x)');
    await session.write('CREATE FULLTEXT INDEX FOR (n:ObjType_party) ON (n.name)');
    expect(
      (await store.drift(model)).map(({ kind, path, adoption }) => [kind, path, adoption]),
    ).toEqual([
      ['missing', 'product.sku', { type: 'product', property: 'sku', set: 'unique', to: false }],
      ['unexpected', 'Stray', undefined],
      [
        'unexpected',
        'customer.age',
        { type: 'customer', property: 'age', set: 'required', to: true },
      ],
    ]);

    await session.write(`CREATE (:ObjType_product {_id: 'twin', sku: 'X'})`);
    await expect(store.repair(model)).rejects.toThrow(
      'Stored records break the unique constraint on ObjType_product (sku).',
    );
    await session.write(`MATCH (n {_id: 'twin'}) DELETE n`);
    await store.repair(model);
    expect(await store.drift(model)).toEqual([]);
  });

  it('does not miss a constraint that FalkorDB cannot have', async () => {
    const { store, model } = await publishedGraph(
      '{ object_type: 顧客, primary_key: 番号, properties: { 番号: string } }',
    );
    expect(await store.drift(model)).toEqual([]);
  });
});

describe('inspection', () => {
  const inspected = async (store) => {
    const { schema, notes } = await store.inspect();
    const emitted = emitYaml(schema);
    const model = modelOf(emitted.text ?? emitted);
    const outline = [...model.objectTypes.values(), ...model.linkTypes.values()].map(
      ({ name, ancestors, keys, declaration }) => {
        const properties = declaration.properties.map(
          (own) =>
            `${own.name}:${own.type.name}${own.unique ? '!' : ''}${own.cardinality?.max === null ? '*' : ''}`,
        );
        const roles =
          declaration.roles?.map(
            (role) => `${role.name}=${role.players.map((player) => player.name)}`,
          ) ?? [];
        return [
          [name, ...ancestors].join('<'),
          ...keys.map((key) => `[${key}]`),
          ...properties,
          ...roles,
        ].join(' ');
      },
    );
    return { outline: outline.sort(), notes };
  };

  it("reads the studio's own layout back", async () => {
    const { store } = await publishedGraph(shopWith(), RECORDS);
    expect((await inspected(store)).outline).toEqual([
      'bought count:integer source=party target=product',
      'customer<party [code] age:string score:double tags:string* tier:string',
      'gift note:string giver=party item=product taker=customer',
      'leased count:integer source=customer target=product',
      'party [code] code:string name:string rank:string',
      'product sku:string! stock:integer',
    ]);
  });

  it("makes a valid schema of anyone's graph", async () => {
    const { store, session } = await publishedGraph(emptyModel());
    await session.write(`
      CREATE (a:Person:Actor {\`full name\`: 'A', born: 1960, roles: ['x']}), (d:Person:Director {\`full name\`: 'D', born: '?'}),
        (m:\`Feature Film\` {rating: 1}), (:\`Feature Film\` {rating: 1.5}), (a)-[:ACTED_IN {fee: 2.0}]->(m), (d)-[:KNOWS]->()`);
    const { outline, notes } = await inspected(store);
    expect(outline).toEqual([
      'Actor<Person roles:string*',
      'Director<Person',
      'Feature_Film rating:double',
      'Person born:string full_name:string',
      'acted_in fee:double source=Actor target=Feature_Film',
    ]);
    expect(notes.join('\n')).toMatch(/Person.born holds integer and string[^]*KNOWS is left out/);
  });
});
