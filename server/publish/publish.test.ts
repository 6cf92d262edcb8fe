import { describe, expect, it, vi } from 'vitest';
import { repositoryOf } from '@/server/git';
import { markStoresChanged, publishLock, withData } from '@/server/graphs';
import { commit } from '@/testing/api';
import { propose, release } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();
const { api } = t.admin;
const { connection } = t.studio.graph;

const schema = (properties) => ({
  'customer.yaml': `object_type: customer\nprimary_key: id\nproperties: { id: string, ${properties} }\n`,
});
const EMAIL = 'email: { type: string, sensitivity: confidential }';

async function shop() {
  const space = await t.space(schema(`${EMAIL}, tier: string`), 'experimental');
  const graph = connection.session(`eom_${space}_data`);
  await graph.write(`CREATE (:ObjType_customer {_id: '1', id: 'a', email: 'a@example.com', tier: 'gold'}),
    (:ObjType_customer {_id: '2', id: 'b', email: 'b'})`);
  const read = (key) => graph.read(`MATCH (n:ObjType_customer) RETURN n.${key} AS v ORDER BY n.id`);
  const values = async (key) => (await read(key)).map(({ v }) => v);
  return { space, graph, values };
}

describe('a merge', () => {
  it('commits the version, the changelog, the migration and the approvers, and publishes', async () => {
    const { space, values } = await shop();
    const steward = await t.person(space, 'steward');
    const renamed = schema(`${EMAIL}, level: { type: string, renamed_from: tier }`);
    const target = await propose(api, space, renamed, 'Rename <b>tier</b>\n\nApproved-by: nobody');
    await steward.api.proposals.review.mutate({ ...target, verdict: 'approved' });
    const { version, stores } = await api.proposals.merge.mutate({ ...target, confirm: true });
    expect(stores).toMatchObject([
      { state: 'applied', version },
      { state: 'applied', version },
    ]);
    expect(await values('level')).toEqual(['gold', null]);

    const { id, head } = (await t.admin.enter(space)).space;
    const repository = repositoryOf(t.studio, id);
    expect(await repository.readText(head, 'VERSION')).toBe('2.0.0\n');
    expect(await repository.readText(head, 'CHANGELOG.md')).toMatch(
      /## 2\.0\.0.*\\<b\\>.*### Breaking.*## 1\.0\.0/s,
    );
    expect(await repository.readText(head, 'migrations/2.0.0.yaml')).toContain('checksum');
    const { message, parents } = await repository.readCommit(head);
    expect(message.match(/^Approved-by: .*/gm)).toEqual([expect.stringContaining(steward.email)]);
    expect(parents).toHaveLength(2);

    const meta = 'MATCH (p:OntMeta_Property {space: $space}) RETURN p.name AS name ORDER BY name';
    const { rows } = await connection.read('eom_meta', meta, { space });
    expect(rows.map(({ name }) => name)).toEqual(['email', 'id', 'level']);
  });

  it('is blocked by records that do not fit, until there is a default', async () => {
    const { space, values } = await shop();
    const target = await propose(
      api,
      space,
      schema(`${EMAIL}, tier: { type: string, required: true }`),
    );
    const { violations } = await api.proposals.recheck.mutate(target);
    expect(violations).toMatchObject([
      { path: 'customer.tier', count: 1, samples: [{ properties: { id: 'b' } }] },
    ]);
    await expect(api.proposals.merge.mutate({ ...target, confirm: true })).rejects.toThrow(
      'rehearsal',
    );

    await commit(
      api,
      space,
      target.branch,
      schema(`${EMAIL}, tier: { type: string, required: true, default: new }`),
    );
    await api.proposals.merge.mutate({ ...target, confirm: true });
    expect(await values('tier')).toEqual(['gold', 'new']);
  });

  it('counts again on live data, whatever the last rehearsal found', async () => {
    const { space, graph } = await shop();
    const target = await propose(
      api,
      space,
      schema(`${EMAIL}, tier: { type: string, values: [gold] }`),
    );
    const merge = () => api.proposals.merge.mutate({ ...target, confirm: true });
    expect((await api.proposals.recheck.mutate(target)).gate.allowed).toBe(true);
    await graph.write(`MATCH (n:ObjType_customer {id: 'b'}) SET n.tier = 'tin'`);
    await expect(merge()).rejects.toThrow('rehearsal');
    await graph.write(`MATCH (n:ObjType_customer {id: 'b'}) SET n.tier = 'gold'`);
    expect((await merge()).version).toBe('2.0.0');
  });

  it('is blocked by drift, until the store is repaired', async () => {
    const { space, graph } = await shop();
    expect((await api.releases.drift.query({ space }))[0].drift).toEqual([]);
    await graph.write('CREATE INDEX FOR (n:ObjType_customer) ON (n.tier)');
    const target = await propose(api, space, { 'order.yaml': 'object_type: order\n' });
    await expect(api.proposals.merge.mutate(target)).rejects.toThrow('drift');
    await api.releases.repair.mutate({ space, store: 'FalkorDB' });
    expect((await api.proposals.merge.mutate(target)).version).toBe('1.1.0');
  });
});

describe('a rehearsal', () => {
  it('is cancelled by its author and no other editor, and finished when asked again', async () => {
    const { space } = await shop();
    const other = await t.person(space, 'editor');
    const target = await propose(
      api,
      space,
      schema(`${EMAIL}, tier: { type: string, values: [gold] }`),
    );
    const rehearsalOf = ({ checks }) => checks.find(({ name }) => name === 'rehearsal');
    const cancel = (caller) => caller.proposals.cancelRehearsal.mutate(target);

    let running;
    // The lock keeps the rehearsal from ending before it is cancelled.
    await t.studio.locks.exclusive(publishLock((await t.admin.enter(space)).space), async () => {
      running = api.proposals.recheck.mutate(target);
      await expect(cancel(other.api)).rejects.toMatchObject({ data: { code: 'FORBIDDEN' } });
      await vi.waitFor(() => cancel(api), 20_000);
    });
    const cancelled = await running;
    expect(rehearsalOf(cancelled)).toMatchObject({
      status: 'error',
      summary: expect.stringContaining('was cancelled'),
    });
    expect(cancelled.gate.allowed).toBe(false);

    expect(rehearsalOf(await api.proposals.recheck.mutate(target)).status).toBe('passed');
    await vi.waitFor(() => expect(cancel(api)).rejects.toThrow('not being rehearsed'), 20_000);
  });

  it("shows a link's sample by the keys of its players, masked as they are", async () => {
    const linked = (note) => ({
      'shop.yaml': [
        '{ object_type: customer, primary_key: id, properties: { id: string } }',
        '{ object_type: card, sensitivity: restricted, primary_key: pan, properties: { pan: string } }',
        'interface: noted',
        '{ link_type: holds, from: customer, to: card, implements: [noted] }',
        '{ link_type: family, roles: { kin: { players: customer, many: true } }, implements: [noted] }',
      ]
        .join('\n---\n')
        .replace('interface: noted', `{ interface: noted, properties: { note: ${note} } }`),
    });
    const space = await t.space(linked('string'), 'experimental');
    await connection.session(`eom_${space}_data`).write(
      `CREATE (a:ObjType_customer {_id: '1', id: 'a'})-[:LINK_HOLDS {_id: '2'}]->(:ObjType_card {_id: '3', pan: '42'}),
        (a)<-[:ROLE_kin]-(:LinkType_family {_id: '4'})-[:ROLE_kin]->(:ObjType_customer {_id: '5', id: 'b'})`,
    );
    const viewer = await t.person(space, 'viewer');
    const target = await propose(api, space, linked('{ type: string, required: true }'));
    const { violations } = await viewer.api.proposals.recheck.mutate(target);
    const samples = violations[0].samples.toSorted((a, b) => a.id.localeCompare(b.id));
    expect(samples.map(({ properties }) => properties)).toEqual([
      { 'customer.id': 'a', 'card.pan': '•••' },
      { 'customer.id': expect.arrayContaining(['a', 'b']) },
    ]);
  });

  it('masks samples for those without clearance, even if the branch lowers the label', async () => {
    const { space } = await shop();
    const target = await propose(
      api,
      space,
      schema(`mail: { type: string, pattern: ".+@.+", renamed_from: email }, tier: string`),
    );
    const sampleFor = async (person) =>
      JSON.stringify(
        (await person.api.proposals.recheck.mutate(target)).violations[0].samples[0].properties,
      );
    expect(await sampleFor(await t.person(space, 'viewer'))).toMatch(/mail":"•••"/);
    expect(await sampleFor(await t.person(space, 'viewer', 'clearance'))).toMatch(/mail":"b"/);
  });

  it('runs by itself, and again when the data has changed', async () => {
    const { space, graph } = await shop();
    const target = await propose(
      api,
      space,
      schema(`${EMAIL}, tier: { type: string, required: true }`),
    );
    const status = async () =>
      (await api.proposals.get.query(target)).checks.find(({ name }) => name === 'rehearsal')
        .status;
    await expect.poll(status, { timeout: 60_000 }).toBe('failed');
    await graph.write(`MATCH (n:ObjType_customer) SET n.tier = 'gold'`);
    await markStoresChanged(t.studio, (await t.admin.enter(space)).space);
    await expect.poll(status, { timeout: 60_000 }).toBe('passed');
  });
});

describe('a rollback', () => {
  it('is a new version that brings back schema and data, and keeps later writes', async () => {
    const { space, graph, values } = await shop();
    await expect(api.releases.rollback.mutate({ space, reason: 'No' })).rejects.toThrow(
      'nothing to roll back',
    );
    await release(api, space, schema(EMAIL));
    await graph.write(`CREATE (:ObjType_customer {_id: '3', id: 'c'})`);
    expect(await values('tier')).toEqual([null, null, null]);

    const done = await api.releases.rollback.mutate({ space, reason: 'Needed after all' });
    expect(done).toMatchObject({ undoes: '2.0.0', restores: '1.0.0', version: '2.1.0' });
    expect(await values('tier')).toEqual(['gold', null, null]);
    const { releases } = await api.releases.status.query({ space });
    expect(releases.map(({ stores }) => stores[0].state)).toEqual([
      'applied',
      'rolled_back',
      'applied',
    ]);
    expect((await api.releases.drift.query({ space }))[0].drift).toEqual([]);
  });

  it('lists first what it cannot keep, which rolling it back in turn restores', async () => {
    const { space, graph, values } = await shop();
    await release(api, space, schema(`${EMAIL}, tier: string, age: integer`));
    await graph.write(`MATCH (n:ObjType_customer {id: 'a'}) SET n.age = 41`);
    await expect(api.releases.rollback.mutate({ space, reason: 'r' })).rejects.toThrow(
      /age.*Confirm/s,
    );
    await api.releases.rollback.mutate({ space, reason: 'r', confirm: true });
    expect(await values('age')).toEqual([null, null]);
    await api.releases.rollback.mutate({ space, reason: 'r', confirm: true });
    expect((await values('age')).map(String)).toEqual(['41', 'null']);
  });

  it('tells the way back from a rename as a rename', async () => {
    const { space } = await shop();
    await release(api, space, schema(`${EMAIL}, level: { type: string, renamed_from: tier }`));
    const { version } = await api.releases.rollback.mutate({ space, reason: 'r' });
    const { space: row } = await t.admin.enter(space);
    const changelog = await repositoryOf(t.studio, row.id).readText(row.head, 'CHANGELOG.md');
    expect(version).toBe('3.0.0');
    expect(changelog).toContain('`customer.tier` is the new name of `level`.');
  });

  it('goes further back by version, newest first, but not past a purge', async () => {
    const { space, values } = await shop();
    await release(api, space, schema(EMAIL));
    await release(api, space, schema('note: string'));
    const rollBack = (version) => api.releases.rollback.mutate({ space, reason: 'r', version });
    await expect(rollBack('2.0.0')).rejects.toThrow('newest first');
    await rollBack('3.0.0');
    const { version } = await rollBack('2.0.0');
    expect([await values('email'), await values('tier')]).toEqual([
      ['a@example.com', 'b'],
      ['gold', null],
    ]);
    await api.releases.purge.mutate({ space, version });
    await expect(rollBack(version)).rejects.toThrow('was purged');
  });
});

it('gives a branch a copy of the data, and takes all graphs with a deleted Space', async () => {
  const { space } = await shop();
  const graphs = async () => {
    await t.jobs.idle();
    return (await connection.listGraphs()).filter((name) => name.includes(space));
  };
  // The search index is built on a timer, so it may or may not be there yet.
  const dataGraphs = async () => (await graphs()).filter((name) => !name.endsWith('_search'));
  await api.branches.create.mutate({ space, name: 'work' });
  const [, sandbox] = await dataGraphs();
  expect(
    (await connection.read(sandbox, 'MATCH (n:ObjType_customer) RETURN n.id')).rows,
  ).toHaveLength(2);
  await api.branches.delete.mutate({ space, branch: 'work' });
  expect(await dataGraphs()).toEqual([`eom_${space}_data`]);
  await api.spaces.delete.mutate({ space, confirm: space });
  expect(await graphs()).toEqual([]);
});

it("copies a very large Space's sandbox only when it is first used", async () => {
  const { space } = await shop();
  const { id, counts } = (await t.admin.enter(space)).space;
  // Publishing a thousand types would take longer than all the rest.
  await t.studio.db.space.update({
    where: { id },
    data: { counts: { ...counts, objectTypes: 1001 } },
  });
  const sandboxes = async () =>
    (await connection.listGraphs()).filter((name) => name.startsWith(`eom_${space}_sandbox`));
  await api.branches.create.mutate({ space, name: 'work' });
  await t.jobs.idle();
  expect(await sandboxes()).toEqual([]);
  const { rows } = await withData(await t.admin.enter(space), 'work', ({ graph }) =>
    connection.read(graph, 'MATCH (n:ObjType_customer) RETURN n.id'),
  );
  expect(rows).toHaveLength(2);
  expect(await sandboxes()).toHaveLength(1);
});
