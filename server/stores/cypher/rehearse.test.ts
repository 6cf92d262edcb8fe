import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { publishedGraph } from '@/testing/falkordb';
import { readRecords, releaseOf } from '@/testing/migration';
import { RECORDS, recordsWith, SHOP, shopWith } from '@/testing/migration-cases';

const brief = ({ path, kind, count, total, samples, blocking }) =>
  `${blocking ? '' : '('}${path} ${kind} ${count}/${total} ${samples.map(({ id }) => id).sort()}${blocking ? '' : ')'}`;

const TWINS = recordsWith({
  d: { name: 'Pia', tags: ['a', 'b'] },
  e: { $: 'customer', code: 'E', age: '4.5', tier: 'g ', rank: 'high' },
  h: { $: 'gift', giver: ['p'], item: ['y'] },
});

describe('a rehearsal', () => {
  it.each([
    [{ 'name: string': 'name: { type: string, required: true }' }, ['party.name missing 1/4 e']],
    [
      { 'age: string': 'age: string, vip: { type: boolean, required: true }' },
      ['customer.vip missing 3/3 c,d,e'],
    ],
    [{ 'name: string': 'name: { type: string, unique: true }' }, ['party.name duplicate 2/4 d,p']],
    [{ 'tier: string': 'tier: { type: string, unique: true }' }, ['customer.tier outside 1/3 e']],
    [{ 'many: true': 'many: true, unique: true' }, ['customer.tags duplicate 2/3 c,d']],
    [{ 'tier: string': 'tier: { type: string, values: [g] }' }, ['customer.tier outside 2/3 d,e']],
    [
      { 'rank: string': 'rank: { type: string, pattern: "^[0-9]+$" }' },
      ['party.rank outside 1/4 e'],
    ],
    [
      { 'stock: integer': 'stock: { type: integer, max: 9007199254740992 }' },
      ['product.stock outside 1/2 x'],
    ],
    [{ 'count: integer': 'count: { type: integer, min: 3 }' }, ['bought.count outside 2/3 b1,b2']],
    [{ 'score: double': 'score: { type: double, max: 0.3 }' }, ['customer.score outside 2/3 c,d']],
    [
      { 'age: string': 'age: { type: integer, required: true }' },
      ['customer.age not-convertible 1/3 e'],
    ],
    [
      { 'age: string': 'years: { type: integer, required: true, renamed_from: age }' },
      ['customer.years not-convertible 1/3 e'],
    ],
    [
      { 'age: string': 'age: integer, vip: { type: boolean, required: true }' },
      ['customer.age not-convertible 1/3 e', 'customer.vip missing 3/3 c,d,e'],
    ],
    [{ 'rank: string': 'rank: integer' }, ['party.rank not-convertible 1/4 e']],
    [{ 'stock: integer': 'stock: double' }, ['product.stock not-convertible 1/2 x']],
    [
      { 'tags: { type: string, many: true }': 'tags: string' },
      ['customer.tags not-convertible 1/3 d'],
    ],
    [{ 'many: true': 'cardinality: "2..5"' }, ['customer.tags cardinality 2/3 c,e']],
    [
      { 'to: product': 'to: product, cardinality: many_to_one' },
      ['bought.source cardinality 1/4 p'],
    ],
    [{ 'taker: { ': 'taker: { required: true, ' }, ['gift.taker cardinality 1/2 h']],
    [
      { 'giver: { players: [party] }, ': '' },
      ['gift.giver cardinality 1/2 h', '(gift.giver removed 2/2 g,h)'],
    ],
    [{ 'type: party,': 'type: party, abstract: true,' }, ['party abstract 1/1 p']],
    [
      { 'from: party, to: product': 'from: product, to: party' },
      ['(bought.source removed 3/3 b1,b2,l)'],
    ],
    [
      { [`${SHOP.customer}\n---\n`]: '' },
      ['(customer removed 3/3 c,d,e)', '(customer removed 1/3 l)', '(customer removed 1/2 g)'],
    ],
    [{ ', rank: string': '' }, ['(party.rank removed 3/4 c,e,p)']],
    [{ [`\n---\n${SHOP.leased}`]: '' }, ['(leased removed 1/1 l)']],
  ])('of %j finds %j', async (replacements, expected) => {
    const { store, session, model } = await publishedGraph(shopWith(), TWINS);
    const { violations } = await store.rehearse(releaseOf(model, shopWith(replacements)));
    expect(violations.map(brief)).toEqual(expected);
    expect(violations.every(({ fingerprint }) => fingerprint)).toBe(true);
    expect(await readRecords(session, model)).toEqual(TWINS);
  });

  it('shows five samples, its progress and the change in size, and leaves no copy', async () => {
    const many = Array.from({ length: 8 }, (_, at) => [
      `n${at}`,
      { $: 'customer', code: `N${at}`, age: 'old' },
    ]);
    const { connection, graph, store, model } = await publishedGraph(shopWith(), {
      ...RECORDS,
      ...Object.fromEntries(many),
    });
    const schema = shopWith(
      { 'age: string': 'age: { type: integer, unique: true }' },
      '{ link_type: praised, from: customer, to: bought }',
    );
    const shares = [];
    const onProgress = ({ done, total }) => void shares.push(done / total);
    const { violations, size } = await store.rehearse(releaseOf(model, schema), { onProgress });
    expect(violations).toHaveLength(1);
    expect(violations[0].message).toBe(
      '8 of 10 customer records would have age values that cannot become integer without loss.',
    );
    expect(violations[0].samples).toHaveLength(5);
    expect(violations[0].samples[0]).toEqual({
      id: 'n0',
      type: 'customer',
      properties: { code: 'N0', age: 'old' },
    });
    expect(size).toMatchObject({ nodes: 3, edges: 3, indexBytes: 1300 });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.length).toBeGreaterThan(5);
    expect((await connection.listGraphs()).filter((name) => name.startsWith(`${graph}_`))).toEqual(
      [],
    );
  });

  it('makes no copy for a change that cannot touch a record', async () => {
    const { connection, store, model } = await publishedGraph(shopWith(), RECORDS);
    const copyGraph = vi.spyOn(connection, 'copyGraph');
    onTestFinished(() => copyGraph.mockRestore());
    const adding = (property) =>
      store.rehearse(releaseOf(model, shopWith({ 'age: string': `age: string, ${property}` })));
    expect(await adding('note: string')).toMatchObject({ violations: [], durationMs: 0 });
    expect(copyGraph).not.toHaveBeenCalled();
    expect((await adding('note: { type: string, required: true }')).violations).toHaveLength(1);
    expect(copyGraph).toHaveBeenCalledOnce();
  });

  it('counts what is left after a hand-written step', async () => {
    const { store, model } = await publishedGraph(shopWith(), TWINS);
    const fix = (up) =>
      JSON.stringify({ migration_step: 'fix', phase: 'before', up, down: 'RETURN 1' });
    const required = { 'name: string': 'name: { type: string, required: true }' };
    const fixed = shopWith(
      required,
      fix('MATCH (n:ObjType_party) SET n.name = coalesce(n.name, n.code)'),
    );
    expect((await store.rehearse(releaseOf(model, fixed))).violations).toEqual([]);
    const broken = store.rehearse(releaseOf(model, shopWith(required, fix('MATCH (n) SET'))));
    await expect(broken).rejects.toThrow(/The step fix failed/);
  });

  it('tries the way back of a hand-written step', async () => {
    const { store, model } = await publishedGraph(shopWith(), RECORDS);
    const step = JSON.stringify({ migration_step: 'fix', up: 'RETURN 1', down: 'nonsense' });
    await expect(store.rehearse(releaseOf(model, shopWith({}, step)))).rejects.toThrow(
      /could not be rolled back.*The step fix failed: Invalid input[^$]*$/,
    );
  });
});
