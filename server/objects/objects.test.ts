import { describe, expect, it } from 'vitest';
import { commit } from '@/testing/api';
import { CLINIC_RECORDS, CLINIC_SCHEMA, spaceWithRecords } from '@/testing/objects';
import { sharedStudio } from '@/testing/studio';
import { createRecords, withData } from '@/server/graphs';
import {
  aggregateObjects,
  findPaths,
  getObject,
  listLinks,
  listObjects,
  neighbourhoodOf,
  withView,
} from '.';

const t = await sharedStudio();
const space = await spaceWithRecords(t, CLINIC_SCHEMA, CLINIC_RECORDS);
const cleared = await (await t.person(space, 'viewer', 'clearance')).enter(space);
const viewer = await (await t.person(space, 'viewer')).enter(space);

const ask = (read, query, context = cleared, branch = undefined) =>
  withView(context, branch, (view) => read(view, { limit: 50, ...query }));
const idsOf = (items) => items.map(({ id }) => id).join(' ');
const listed = async (query, ...rest) => idsOf((await ask(listObjects, query, ...rest)).items);
const where = (property, operator, value) => ({ filters: [{ property, operator, value }] });

describe('lists', () => {
  it('include subtypes, of links too', async () => {
    expect(await listed({ type: 'party' })).toBe('ana bo cy di acme');
    expect(await listed({ type: 'named' })).toBe('ana bo cy di acme east');
    expect(await listed({ type: 'knows', sort: [{ property: 'since' }] })).toBe('l1 k1 k2');
  });

  it.each([
    ['code', 'eq', '9007199254740993', 'ana'],
    ['code', 'eq', '50', ''],
    ['code', 'gt', '9007199254740992', 'ana'],
    ['code', 'in', ['3', '-4'], 'cy di'],
    ['age', 'lt', '9223372036854775807', 'ana bo'],
    ['age', 'ne', '30', 'bo cy di'],
    ['age', 'absent', undefined, 'di'],
    ['balance', 'gt', '9', 'ana cy'],
    ['balance', 'lte', '-2.0', 'bo di'],
    ['balance', 'lt', '-10.2', 'di'],
    ['height', 'gt', '0.3', 'ana'],
    ['seen', 'gte', '2026-01-01T05:00Z', 'bo cy'],
    ['seen', 'eq', '2026-01-01T03:00Z', 'ana'],
    ['tags', 'eq', 'b', 'ana bo'],
    ['tags', 'ne', 'a', 'bo cy di'],
    ['name', 'contains', 'N', 'ana'],
    ['name', 'gt', 'B', 'cy di'],
    ['name', 'eq', '" OR true', ''],
    ['email', 'eq', '', ''],
    ['email', 'gte', 'b', 'bo'],
    ['domain', 'startsWith', 'TWO', 'bo'],
    ['months', 'eq', '360', 'ana'],
  ])('filter by %s %s %j', async (property, operator, value, ids) => {
    expect(await listed({ type: 'person', ...where(property, operator, value) })).toBe(ids);
  });

  it.each([
    ['code', 'di cy bo ana', 'ana bo cy di'],
    ['age', 'bo ana cy di', 'cy ana bo di'],
    ['balance', 'di bo cy ana', 'ana cy bo di'],
    ['seen', 'ana bo cy di', 'cy bo ana di'],
    ['name', 'bo ana cy di', 'di cy ana bo'],
  ])('sort by %s, page by page', async (property, up, down) => {
    for (const [descending, ids] of [
      [false, up],
      [true, down],
    ]) {
      const pages = [0, 1, 2, 3].map((offset) =>
        ask(listObjects, { type: 'person', sort: [{ property, descending }], offset, limit: 1 }),
      );
      const found = await Promise.all(pages);
      expect(idsOf(found.flatMap(({ items }) => items))).toBe(ids);
      expect(found.map(({ total }) => total)).toEqual([4, 4, 4, 4]);
    }
  });

  it('count parallel links', async () => {
    expect((await ask(listObjects, { type: 'knows', limit: 1 })).total).toBe(3);
  });

  it('say what is wrong with a query', async () => {
    await expect(listed({ type: 'persn' })).rejects.toThrow('`person`');
    await expect(listed({ type: 'person', ...where('constructor', 'eq', 'x') })).rejects.toThrow(
      'no property',
    );
    await expect(listed({ type: 'person', ...where('age', 'eq', 'x') })).rejects.toThrow('integer');
    await expect(listed({ type: 'person', sort: [{ property: 'tags' }] })).rejects.toThrow(
      'many values',
    );
  });
});

it('gets a record exactly, by id or by key, as any of its types', async () => {
  const { $: type, ...stored } = CLINIC_RECORDS.ana;
  for (const address of [
    { type: 'named', id: 'ana' },
    { type: 'party', key: stored.code },
    { type, key: { email: stored.email } },
  ]) {
    const { properties } = await ask(getObject, address);
    expect(Object.fromEntries(properties)).toEqual({
      ...stored,
      domain: 'one.example',
      months: '360',
    });
  }
  const { players } = await ask(getObject, { type: 'queue', id: 'q1' });
  expect(players.map(({ role, item }) => `${role} ${item.id}`)).toEqual([
    'member di',
    'member cy',
    'place east',
  ]);
  expect(
    (await ask(getObject, { type: 'knows', id: 'k2' })).players.map(({ item }) => item.id),
  ).toEqual(['ana', 'bo']);
  await expect(ask(getObject, { type: 'firm', id: 'ana' })).rejects.toThrow('There is no');
  await expect(ask(getObject, { type, key: { name: 'Ana' } })).rejects.toThrow('`code`');
});

it('aggregates exactly', async () => {
  const metrics = [
    ['sum', 'balance'],
    ['avg', 'age'],
    ['max', 'code'],
    ['min', 'seen'],
    ['distinct', 'tags'],
    ['sum', 'height'],
  ].map(([aggregate, property]) => ({ aggregate, property }));
  expect((await ask(aggregateObjects, { type: 'person', metrics })).groups).toEqual([
    {
      key: [],
      count: 4,
      values: [
        '7.25000000000000000001',
        '9.666666666667',
        '9007199254740993',
        '2026-01-01T12:00:00+09:00',
        '2',
        '0.30000000000000004',
      ],
    },
  ]);
  expect(
    (
      await ask(aggregateObjects, {
        type: 'person',
        groupBy: ['tags'],
        metrics: metrics.slice(0, 1),
      })
    ).groups,
  ).toEqual([
    { key: ['b'], count: 2, values: ['8.5'] },
    { key: [null], count: 2, values: ['-1.24999999999999999999'] },
    { key: ['a'], count: 1, values: ['10.5'] },
  ]);
});

it('follows links of both forms', async () => {
  const bo = { type: 'person', id: 'bo' };
  expect(idsOf((await ask(listLinks, { ...bo, linkType: 'knows' })).items)).toBe('k1 k2 l1');
  expect(idsOf((await ask(listLinks, { ...bo, linkType: 'knows', role: 'source' })).items)).toBe(
    'l1',
  );
  const around = async (query) => {
    const { objects, truncated } = await ask(neighbourhoodOf, { ...bo, ...query });
    return [
      objects
        .map(({ id }) => id)
        .sort()
        .join(' '),
      truncated,
    ];
  };
  expect(await around({ depth: 1 })).toEqual(['ana bo cy', false]);
  expect(await around({ depth: 2 })).toEqual(['acme ana bo cy di east', false]);
  expect(await around({ depth: 5, linkTypes: ['loves'] })).toEqual(['bo cy', false]);
  expect(await around({ depth: 2, limit: 1 })).toEqual(['ana bo', true]);
});

it('finds the shortest paths', async () => {
  const between = async (from, to, maxDepth = 6, context = cleared) =>
    (
      await ask(
        findPaths,
        { from: { type: 'named', id: from }, to: { type: 'named', id: to }, maxDepth },
        context,
      )
    ).paths
      .map(idsOf)
      .sort();
  expect(await between('ana', 'cy')).toEqual(['ana k1 bo l1 cy', 'ana k2 bo l1 cy']);
  expect(await between('ana', 'cy', 1)).toEqual([]);
  expect(await between('di', 'east')).toEqual(['di q1 east']);
  expect(await between('acme', 'ana')).toEqual(['acme t1 ana']);
  expect((await between('acme', 'ana', 6, viewer))[0]).toBe('acme a1 q1 cy l1 bo k1 ana');
});

describe('without clearance', () => {
  it('leaves out masked values, what derives from them, and who is in a masked link', async () => {
    const ana = await ask(getObject, { type: 'party', id: 'ana' }, viewer);
    expect(ana.masked).toEqual(['email', 'domain']);
    const link = await ask(getObject, { type: 'knows', id: 'k1' }, viewer);
    expect(
      JSON.stringify([ana, link.players[0].item].map(({ properties }) => [...properties])),
    ).not.toContain('example');
    expect(await ask(getObject, { type: 'treats', id: 't1' }, viewer)).toMatchObject({
      players: [],
      masked: ['source', 'target'],
    });
    expect(
      idsOf((await ask(neighbourhoodOf, { type: 'person', id: 'ana', depth: 1 }, viewer)).links),
    ).toBe('k1 k2');
  });

  it.each(['email', 'domain'])('refuses every question about %s', async (property) => {
    for (const [read, query] of [
      [listObjects, where(property, 'present')],
      [listObjects, { sort: [{ property }] }],
      [aggregateObjects, { groupBy: [property] }],
      [aggregateObjects, { metrics: [{ aggregate: 'max', property }] }],
      [getObject, { key: { email: 'ana@one.example' } }],
    ]) {
      await expect(ask(read, { type: 'person', ...query }, viewer)).rejects.toMatchObject({
        code: 'FORBIDDEN',
      });
    }
  });
});

describe('a sandbox', () => {
  const edit = (branch, text) => commit(t.admin.api, space, branch, { 'schema.yaml': text });
  const ana = async (branch, context = cleared) =>
    Object.fromEntries(
      (await ask(getObject, { type: 'person', id: 'ana' }, context, branch)).properties,
    );
  const renamed = CLINIC_SCHEMA.replace(
    'email: { type: string, unique: true, sensitivity: confidential }',
    'mail: { type: string, required: true, renamed_from: email }',
  ).replace(/ {2}domain:.*\n/, '');

  it('follows its branch, keeps trial writes while it can, and uncovers nothing', async () => {
    await edit('trial', renamed);
    expect(await ana('trial')).toMatchObject({ mail: 'ana@one.example' });
    expect(await ana('trial', viewer)).not.toHaveProperty('mail');
    await withData(cleared, 'trial', (data) =>
      createRecords(data, 'ward', [{ id: 'west', properties: new Map() }]),
    );
    await edit('trial', `${renamed}---\nobject_type: bed\n`);
    await edit('trial', 'object_type: [');
    expect(await listed({ type: 'bed' }, cleared, 'trial')).toBe('');
    expect(await listed({ type: 'ward' }, cleared, 'trial')).toBe('east west');
    expect(await listed({ type: 'ward' })).toBe('east');

    await edit('trial', renamed.replace(', renamed_from: email', ''));
    expect(await ana('trial', viewer)).not.toHaveProperty('mail');
    await edit('trial', CLINIC_SCHEMA);
    expect(await ana('trial')).toMatchObject({ email: 'ana@one.example' });
  });

  it('needs clearance once a hand-written step has run in it', async () => {
    const up = 'MATCH (n:ObjType_person) SET n.name = n.email';
    await edit(
      'copy',
      `${CLINIC_SCHEMA}---\nmigration_step: copy\nphase: after\nup: ${up}\ndown: RETURN 1\n`,
    );
    expect(await ana('copy')).toMatchObject({ name: 'ana@one.example' });
    await expect(ana('copy', viewer)).rejects.toThrow('clearance');
  });
});
