import { describe, expect, it } from 'vitest';
import { publishedGraph } from '@/testing/falkordb';
import { readRecords, releaseOf, rollbackOf, writeRecords } from '@/testing/migration';
import { CHANGES, RECORDS, recordsWith, SHOP, shopWith } from '@/testing/migration-cases';
import { falkorBackend } from '../falkordb/backend';
import { cypherStore } from './store';

async function migrated(schema, from = shopWith()) {
  const graph = await publishedGraph(from, RECORDS);
  const release = releaseOf(graph.model, schema);
  await graph.store.apply(release);
  return { ...graph, release, rollback: rollbackOf(release) };
}

const listed = ({ violations }) =>
  violations.map(({ path, kind, samples, blocking }) => [
    path,
    kind,
    samples.map(({ id }) => id).join(),
    blocking,
  ]);

describe('a rollback', () => {
  it('keeps later writes, and lists those that it must archive', async () => {
    const schema = shopWith(
      {
        'rank: string': 'level: { type: integer, renamed_from: rank }, mood: string',
        'stock: integer': 'stock: string',
        'name: string': 'name: { type: string, required: true, default: none }',
      },
      '{ object_type: shop }',
    );
    const { store, session, model, release, rollback } = await migrated(schema);
    await session.write(`MATCH (n {_id: 'p'}) SET n.level = 5, n.mood = 'calm'`);
    await session.write(`MATCH (n {_id: 'x'}) SET n.stock = 'plenty'`);
    await session.write(`MATCH (n {_id: 'y'}) SET n.stock = null`);
    await writeRecords(session, release.after, {
      e: { $: 'customer', code: 'E', name: 'none', level: '1' },
      s: { $: 'shop' },
    });
    const written = await readRecords(session, release.after);

    expect(listed(await store.rehearse(rollback)).sort()).toEqual([
      ['party.mood', 'removed', 'p', false],
      ['product.stock', 'not-convertible', 'x', false],
      ['shop', 'removed', 's', false],
    ]);
    await store.apply(rollback);
    const e = { $: 'customer', code: 'E', name: 'none', rank: '1' };
    expect(await readRecords(session, model)).toEqual(
      recordsWith({ p: { rank: '5' }, x: { stock: undefined }, y: { stock: undefined }, e }),
    );
    await store.apply(rollbackOf(rollback, '4.0.0'));
    expect(await readRecords(session, release.after)).toEqual(written);
  });

  it('drops a key of several properties, whatever order the store keeps them in', async () => {
    const { store, model, rollback } = await migrated(
      shopWith({
        'primary_key: code': 'primary_key: [code, area]',
        'rank: string': 'rank: string, area: { type: string, default: north }',
      }),
    );
    await store.apply(rollback);
    expect(await store.drift(model)).toEqual([]);
  });

  it('keeps later records that break a returning constraint, which then waits', async () => {
    const { store, session, model, release, rollback } = await migrated(
      shopWith({ ', unique: true': '' }),
    );
    const later = { z: { $: 'product', sku: 'X' }, blank: { $: 'product', sku: '' } };
    await writeRecords(session, release.after, later);
    expect(listed(await store.rehearse(rollback))).toEqual([
      ['product.sku', 'outside', 'blank', false],
      ['product.sku', 'duplicate', 'x,z', false],
    ]);
    await store.apply(rollback);
    expect(await store.drift(model)).toEqual([]);
    expect(await readRecords(session, release.after)).toEqual(recordsWith(later));
  });

  it('has a constraint that it left off checked by the release that creates it again', async () => {
    const strict = shopWith({ 'sku: { ': 'sku: { required: true, ' });
    const { store, session, model, release, rollback } = await migrated(shopWith(), strict);
    await writeRecords(session, release.after, { z: { $: 'product' } });
    await store.apply(rollback);
    const renamed = releaseOf(
      model,
      strict.replace('sku: { ', 'ean: { renamed_from: sku, '),
      '4.0.0',
    );
    expect(listed(await store.rehearse(renamed))).toEqual([['product.ean', 'missing', 'z', true]]);
  });

  it('brings back a removed subtype whose key has been taken since', async () => {
    const { store, session, model, release, rollback } = await migrated(
      shopWith({ [`${SHOP.customer}\n---\n`]: '' }),
    );
    const later = { q: { $: 'party', code: 'C' } };
    await writeRecords(session, release.after, later);
    await store.apply(rollback);
    expect(await readRecords(session, model)).toEqual(recordsWith(later));
  });

  it('archives a later link that cannot be an edge, and restores it in turn', async () => {
    const schema = shopWith({
      'from: party, to: product':
        'roles: { source: { players: [party], cardinality: 1 }, target: { players: [product], many: true } }',
    });
    const { store, session, model, release, rollback } = await migrated(schema);
    const later = { b3: { $: 'bought', source: ['p'], target: ['x', 'y'] } };
    await writeRecords(session, release.after, later);
    expect(listed(await store.rehearse(rollback))).toEqual([
      ['bought.target', 'cardinality', 'b3', false],
    ]);
    await store.apply(rollback);
    expect(await readRecords(session, model)).toEqual(RECORDS);
    await store.apply(rollbackOf(rollback, '4.0.0'));
    expect(await readRecords(session, release.after)).toEqual(recordsWith(later));
  });

  it('has nothing to restore after a purge', async () => {
    const schema = shopWith({
      [`${SHOP.customer}\n---\n`]: '',
      ', properties: { count: integer }': '',
      ', rank: string': '',
    });
    const { store, session, release } = await migrated(schema);
    const kept = await readRecords(session, release.after);
    const everything = async () =>
      JSON.stringify(
        await session.read(
          'MATCH (n) OPTIONAL MATCH (n)-[e]->() RETURN labels(n), keys(n), type(e), keys(e)',
        ),
      );
    expect(await everything()).toContain('_archived_');
    await store.purge('2.0.0');
    expect(await everything()).not.toContain('_archived_');
    expect(await readRecords(session, release.after)).toEqual(kept);
  });

  it('undoes a release that stopped at a value it could not convert', async () => {
    const { store, session, model } = await publishedGraph(shopWith(), RECORDS);
    const release = releaseOf(
      model,
      shopWith({
        'name: string': 'title: { type: string, renamed_from: name }',
        'rank: string': 'rank: integer',
        'tier: string': 'tier: date',
      }),
    );
    await expect(store.apply(release)).rejects.toThrow(/customer.tier cannot be converted/);
    await store.apply(rollbackOf(release));
    expect(await readRecords(session, model)).toEqual(RECORDS);
    expect(await store.drift(model)).toEqual([]);
  });
});

describe('a migration that is cut off after every single write', () => {
  /** As after a kill: the write is made, its answer is lost, and nothing more can be said. */
  async function applyWithCuts(connection, graph, release) {
    const backend = falkorBackend(connection, graph, 3);
    const made = new Set();
    for (let cuts = 0; ; cuts += 1) {
      let dead = false;
      const write = async (cypher, parameters) => {
        if (dead) throw new Error('killed');
        const rows = await backend.session.write(cypher, parameters);
        const id =
          cypher +
          JSON.stringify(parameters?.rows, (_, value) =>
            typeof value === 'bigint' ? `${value}` : value,
          );
        dead = !made.has(id);
        made.add(id);
        if (dead) throw new Error('killed');
        return rows;
      };
      try {
        await cypherStore({ ...backend, session: { ...backend.session, write } }).apply(release);
        return cuts;
      } catch (error) {
        if (!dead) throw error;
      }
    }
  }

  it.each(
    CHANGES.filter(([name]) =>
      /swaps|each once|n-ary link|converts on a parent|removes a child|defaults/.test(name),
    ),
  )('still %s, and undoes that', async (_, schema, changes) => {
    const { connection, graph, store, session, model } = await publishedGraph(shopWith(), RECORDS);
    const release = releaseOf(model, schema);
    expect(await applyWithCuts(connection, graph, release)).toBeGreaterThan(2);
    expect(await readRecords(session, release.after)).toEqual(recordsWith(changes));
    await applyWithCuts(connection, graph, rollbackOf(release));
    expect(await readRecords(session, model)).toEqual(RECORDS);
    expect(await store.drift(model)).toEqual([]);
  });
});
