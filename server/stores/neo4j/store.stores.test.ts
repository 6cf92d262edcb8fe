import { describe, expect, it, onTestFinished } from 'vitest';
import { cypherScript } from '@/core/plan';
import { neo4jDialect } from '@/core/targets/neo4j';
import { emitYaml } from '@/core/yaml';
import { readRecords, releaseOf, rollbackOf, writeRecords } from '@/testing/migration';
import { CHANGES, RECORDS, recordsWith, shopWith } from '@/testing/migration-cases';
import { modelOf } from '@/testing/schema';
import { storeContract } from '@/testing/store-contract';
import { emptyNeo4j, NEO4J_URL } from '@/testing/stores';
import { neo4jStore } from './store';

const first = releaseOf(undefined, shopWith());

async function opened() {
  const session = await emptyNeo4j();
  const store = await neo4jStore({ url: NEO4J_URL });
  onTestFinished(() => store.close());
  return { session, store };
}

async function shop() {
  const { session, store } = await opened();
  await store.apply(first);
  await writeRecords(session, first.after, RECORDS);
  return { session, store };
}

describe.skipIf(!NEO4J_URL)('Neo4j', () => {
  storeContract('Neo4j', async () => (await opened()).store);

  it.each(CHANGES)('%s, and undoes that', async (_, schema, changes) => {
    const { session, store } = await shop();
    const release = releaseOf(first.after, schema);
    const { violations } = await store.rehearse(release);
    expect(violations.filter(({ blocking }) => blocking)).toEqual([]);
    await store.apply(release);
    expect(await readRecords(session, release.after)).toEqual(recordsWith(changes));
    expect(await store.drift(release.after)).toEqual([]);
    await store.apply(rollbackOf(release));
    expect(await readRecords(session, first.after)).toEqual(RECORDS);
  });

  it('counts violations in a rehearsal, and keeps nothing of it', async () => {
    const { session, store } = await shop();
    const stricter = shopWith({
      'name: string': 'name: { type: string, required: true }',
      ', rank: string': '',
    });
    const { violations } = await store.rehearse(releaseOf(first.after, stricter));
    expect(violations.find(({ kind }) => kind === 'missing')).toMatchObject({
      count: 1,
      blocking: true,
    });
    expect(await readRecords(session, first.after)).toEqual(RECORDS);
  });

  it('enforces keys, sees changes made by hand, and repairs them', async () => {
    const { session, store } = await shop();
    await expect(session.write('CREATE (:ObjType_party {code: "P"})')).rejects.toMatchObject({
      code: 'constraint',
    });
    const [{ name }] = await session.read('SHOW CONSTRAINTS WHERE properties = ["sku"]');
    await session.write(`DROP CONSTRAINT \`${name}\``);
    await session.write('CREATE INDEX in_the_way FOR (n:ObjType_product) ON (n.sku)');
    await session.write('CREATE CONSTRAINT by_hand FOR (n:ObjType_party) REQUIRE n.name IS UNIQUE');
    expect((await store.drift(first.after)).flatMap(({ adoption }) => adoption ?? [])).toEqual([
      { type: 'product', property: 'sku', set: 'unique', to: false },
      { type: 'party', property: 'name', set: 'unique', to: true },
    ]);
    await store.repair(first.after);
    expect(await store.drift(first.after)).toEqual([]);
  });

  it('runs the compiled script as it is printed', async () => {
    const { session, store } = await opened();
    const run = async (release) => {
      for (const { text } of cypherScript(release, neo4jDialect).statements)
        await session.write(text);
      expect(await store.drift(release.after)).toEqual([]);
    };
    await run(first);
    await writeRecords(session, first.after, RECORDS);
    const [, schema, changes] = CHANGES.find(([name]) => name === 'renames a key');
    const release = releaseOf(first.after, schema);
    await run(release);
    expect(await readRecords(session, release.after)).toEqual(recordsWith(changes));
  });

  it('reads a valid schema from a database that it did not make', async () => {
    const { session, store } = await opened();
    await session.write('CREATE CONSTRAINT FOR (n:Person) REQUIRE n.name IS UNIQUE');
    await session.write(
      `CREATE (:Person {name: "Ada", born: date("1815-12-10"), seen: datetime("2020-01-01T10:00Z"),
                        home: point({latitude: 51.5, longitude: 0.1}), height: 2.0})
       -[:ACTED_IN {roles: ["Herself"]}]->(:Movie {title: "Engines", year: 1999})`,
    );
    const model = modelOf(emitYaml((await store.inspect()).schema));
    const person = [...model.objectTypes.values()].find(({ name }) => /person/i.test(name));
    const bases = Object.fromEntries(
      [...person.properties].map(([name, { domain }]) => [name, domain.base]),
    );
    expect(bases).toEqual({
      name: 'string',
      born: 'date',
      seen: 'datetime_tz',
      home: 'geo_point',
      height: 'double',
    });
    expect(person.properties.get('name').unique).toBe(true);
    expect(model.linkTypes.size).toBe(1);
  });

  it('refuses a write in a read, and a wrong password without repeating it', async () => {
    const { session } = await opened();
    await expect(session.read('CREATE ()')).rejects.toThrow(/read access mode/);
    const failure = await neo4jStore({ url: NEO4J_URL, password: 'not-the-one' }).catch(
      (error) => error,
    );
    expect(failure).toMatchObject({
      code: 'refused',
      message: expect.stringMatching(/unauthorized/),
    });
    expect(failure.message).not.toContain('not-the-one');
  });
});
