import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { indexAlias, sandboxAlias } from '@/core/targets/elasticsearch';
import { ElasticsearchClient } from '@/server/stores';
import { brittleLine } from '@/testing/mock-server';
import { propose, release } from '@/testing/proposals';
import { emptyNeo4j, freshTypedb, NEO4J_URL, SEARCH_URLS, TYPEDB_URL } from '@/testing/stores';
import { startTestStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';

const person = (properties: string) => ({
  'schema.yaml': `object_type: person\nprimary_key: code\nproperties:\n  code: string\n  ${properties}\n`,
});
const V1 = person('name: string');
const V2 = person('title: { type: string, renamed_from: name }');
const V3 = person('label: { type: string, renamed_from: title }');

let running: TestStudio;
beforeAll(async () => {
  running = await startTestStudio({ EOM_ELASTICSEARCH_URL: SEARCH_URLS.Elasticsearch });
});
afterAll(() => running.stop());

async function connected(address) {
  const { api } = running.admin;
  const space = await running.space(V1, 'experimental');
  const { name } = await api.stores.add.mutate({ space, ...address });
  onTestFinished(async () => void (await api.stores.remove.mutate({ space, name })));
  const settled = async () => {
    await api.releases.retry.mutate({ space });
    const { stores } = await api.releases.status.query({ space });
    return Object.fromEntries(stores.map((store) => [store.name, store]));
  };
  expect((await settled())[name]).toMatchObject({ state: 'applied', version: '1.0.0' });
  return { api, space, name, settled };
}

describe.skipIf(!NEO4J_URL)('a Space with a Neo4j connection', () => {
  it('merges while it is paused, and catches it up version by version', async () => {
    const session = await emptyNeo4j();
    const { api, space, name, settled } = await connected({ kind: 'neo4j', url: NEO4J_URL });
    await session.write('CREATE (:ObjType_person {_id: "1", code: "A", name: "Ada"})');
    await api.stores.change.mutate({ space, name, paused: true });
    await release(api, space, V2);
    await release(api, space, V3);
    expect((await settled())[name].version).toBe('1.0.0');
    await api.stores.change.mutate({ space, name, paused: false });
    expect((await settled())[name]).toMatchObject({ state: 'applied', version: '3.0.0' });
    expect(await session.read('MATCH (n:ObjType_person) RETURN n.label AS label')).toEqual([
      { label: 'Ada' },
    ]);
  });

  it('shows a store that goes away midway as failed, beside the others, and finishes later', async () => {
    const session = await emptyNeo4j();
    const line = await brittleLine(NEO4J_URL);
    const { api, space, name, settled } = await connected({ kind: 'neo4j', url: line.url });
    await session.write('CREATE (:ObjType_person {_id: "1", code: "A", name: "Ada"})');
    line.cutAt = 'CREATE CONSTRAINT';
    await release(api, space, person('title: { type: string, unique: true, renamed_from: name }'));
    expect(await settled()).toMatchObject({
      FalkorDB: { state: 'applied', version: '2.0.0' },
      [name]: {
        state: 'failed',
        version: '1.0.0',
        error: expect.stringMatching(/cannot be reached/),
      },
    });
    Object.assign(line, { cutAt: '', isCut: false });
    expect((await settled())[name]).toMatchObject({ state: 'applied', version: '2.0.0' });
    await expect(
      session.write('CREATE (:ObjType_person {code: "B", title: "Ada"})'),
    ).rejects.toThrow(/already exists/);
  });

  it('blocks merges on drift, until a proposal adopts it', async () => {
    const session = await emptyNeo4j();
    const { api, space, name } = await connected({ kind: 'neo4j', url: NEO4J_URL });
    await session.write(
      'CREATE CONSTRAINT by_hand FOR (n:ObjType_person) REQUIRE n.name IS UNIQUE',
    );
    const other = await propose(api, space, { 'shop.yaml': 'object_type: shop' });
    await expect(api.proposals.merge.mutate({ ...other, confirm: true })).rejects.toThrow();
    const { number, left } = await api.stores.adopt.mutate({ space, name });
    expect(left).toEqual([]);
    await api.proposals.merge.mutate({ space, number, confirm: true });
    expect((await api.releases.drift.query({ space })).flatMap(({ drift }) => drift)).toEqual([]);
  });

  it("will not publish over another Space's history, under whatever address", async () => {
    await emptyNeo4j();
    const { api, space: owner } = await connected({ kind: 'neo4j', url: NEO4J_URL });
    const space = await running.space({ 'shop.yaml': 'object_type: shop' });
    await expect(api.stores.add.mutate({ space, kind: 'neo4j', url: NEO4J_URL })).rejects.toThrow(
      owner,
    );
    const { name } = await api.stores.add.mutate({
      space,
      kind: 'neo4j',
      url: (await brittleLine(NEO4J_URL)).url,
    });
    await api.releases.retry.mutate({ space });
    const { stores } = await api.releases.status.query({ space });
    expect(stores.find((store) => store.name === name).error).toMatch(/another Space/);
    await api.stores.remove.mutate({ space, name });
  });
});

describe.skipIf(!TYPEDB_URL)('a Space with a TypeDB connection', () => {
  it('starts from the live database, adopts what is added by hand, and rolls back', async () => {
    const { api } = running.admin;
    const { address, client, run } = freshTypedb();
    await client.createDatabase();
    await run('schema', 'define attribute name, value string; entity person, owns name @key;');
    await run('write', 'insert $p isa person, has name "Ada";');
    const { files } = await api.stores.inspect.mutate({ kind: 'typedb', ...address });
    const space = await running.space(
      Object.fromEntries(files.map(({ path, text }) => [path, text])),
      'experimental',
    );
    const { name } = await api.stores.add.mutate({ space, kind: 'typedb', ...address });
    await api.releases.retry.mutate({ space });

    await run('schema', 'define attribute age, value integer; person owns age;');
    const { number } = await api.stores.adopt.mutate({ space, name });
    await api.proposals.merge.mutate({ space, number, confirm: true });
    await api.releases.rollback.mutate({ space, reason: 'Not wanted', confirm: true });
    expect((await api.releases.status.query({ space })).published).toBe(true);
    expect(await client.schema()).not.toContain('owns age');

    const query = { space, name, query: 'match $p isa person, has name $name;' };
    await expect(api.stores.query.mutate(query)).rejects.toThrow(/clearance/);
    const cleared = await running.person(space, 'viewer', 'clearance');
    expect((await cleared.api.stores.query.mutate(query)).answers).toMatchObject([
      { p: { type: 'person' }, name: 'Ada' },
    ]);
  });
});

describe.skipIf(!SEARCH_URLS.Elasticsearch)('an installation with Elasticsearch', () => {
  it("keeps a Space's indices and its branches' aliases, and deletes them with it", async () => {
    const { api } = running.admin;
    const client = new ElasticsearchClient({ url: SEARCH_URLS.Elasticsearch });
    const space = await running.space(V1, 'experimental');
    const { storeKey } = (await running.admin.enter(space)).space;
    const alias = indexAlias(storeKey, 'person');
    const aliases = async () =>
      Object.keys((await client.find('GET', `/${alias}_v2`))?.[`${alias}_v2`].aliases ?? {});
    await release(api, space, V2);
    const { id } = await running.studio.db.branch.findFirstOrThrow({
      where: { name: (await api.branches.create.mutate({ space, name: 'with-aliases' })).name },
    });
    const patience = { timeout: 120_000 };
    await expect.poll(aliases, patience).toEqual([alias, sandboxAlias(storeKey, 'person', id)]);
    await api.spaces.delete.mutate({ space, confirm: space });
    await expect.poll(() => client.call('GET', `/eom_${storeKey}_*`), patience).toEqual({});
  });
});
