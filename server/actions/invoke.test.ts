import { describe, expect, it } from 'vitest';
import { templateOf } from '@/core/actions';
import { createToken } from '@/server/auth';
import { repositoryOf } from '@/server/git';
import { withLiveData } from '@/server/graphs';
import { openShop, SHOP_SCHEMA } from '@/testing/actions';
import { commit } from '@/testing/api';
import { sharedStudio } from '@/testing/studio';
import { readInstances } from './read';

const t = await sharedStudio();
const statuses = (answers) => answers.map(({ status }) => status).sort();

describe('refusals', async () => {
  const shop = await openShop(t);
  const viewer = shop.as(await t.person(shop.space, 'viewer'));
  const untouched = await shop.contents();

  it('come in the order parameters, policy, criteria, rules, constraints', async () => {
    const answers = [
      await viewer.run('submit', 'o3', { speed: 1 }),
      await viewer.run('submit', 'o3'),
      await shop.run('submit', 'o3'),
      await shop.run('submit', 'o2'),
      await shop.run('place', 'ana', { number: 7, total: '-1' }),
    ];
    expect(answers.map(({ status, body }) => [status, body.error.message])).toEqual([
      [400, '`speed` is not a parameter. This action takes none.'],
      [403, expect.stringContaining('needs the editor role')],
      [422, '`total` must be more than `9.5`. `heavy` must not be `true`.'],
      [422, 'It needs a customer.'],
      [422, '`order.total` is below `0`.'],
    ]);
    expect(answers.slice(2).map(({ body }) => body.error.details.stage)).toEqual([
      'criteria',
      'rules',
      'constraints',
    ]);
  });

  it.each([
    ['place', 'ana', {}, 400, '`number` is required'],
    ['place', 'ana', { number: 1.5 }, 400, 'whole number'],
    ['place', 'ana', { number: 2 ** 53 }, 400, 'as text'],
    ['place', 'ana', { number: 2 }, 422, 'Another `order` already has this `number`'],
    ['place', 'ana', { number: 7, products: ['bo'] }, 404, 'no `product`'],
    ['claim', 'o1', { buyer: 'bo' }, 422, 'at most 1 `placed` link'],
    ['change_email', 'ana', { address: 'bo@shop.example' }, 422, 'already has'],
    ['change_email', 'ana', { address: 'a@b ' }, 422, 'ends with a space'],
    ['annotate', 'ana', { text: 'a\0' }, 400, 'NUL'],
    ['submit', 'ana', {}, 404, 'no `order`'],
    ['constructor', 'o1', {}, 404, 'no action'],
  ])('%s on %s with %j is %i', async (action, target, parameters, status, words) => {
    expect(await shop.run(action, target, parameters)).toMatchObject({
      status,
      body: { error: { message: expect.stringContaining(words) } },
    });
  });

  it('hold a token to its scope, and an editor to the roles of the action', async () => {
    const editor = await t.person(shop.space, 'editor');
    const token = await createToken(t.studio, { userId: editor.id, scope: 'read' });
    expect((await shop.as({ token }).run('annotate', 'o1')).status).toBe(403);
    expect((await shop.as(editor).run('discard', 'o1')).status).toBe(403);
  });

  it('write nothing and log nothing', async () => {
    expect(await shop.contents()).toEqual(untouched);
    expect((await shop.rest('/invocations')).body.total).toBe(0);
  });
});

it('lets one of 50 concurrent submits succeed, with one audit entry', async () => {
  const shop = await openShop(t);
  const answers = await Promise.all(Array.from({ length: 50 }, () => shop.run('submit', 'o1')));
  expect(statuses(answers)).toEqual([200, ...Array(49).fill(422)]);
  const where = { spaceId: shop.context.space.id, action: 'action.invoke' };
  expect(await t.studio.db.auditEntry.findMany({ where })).toMatchObject([
    {
      actorEmail: t.admin.email,
      details: {
        changes: [{ id: 'o1', before: { state: 'draft' }, after: { state: 'submitted' } }],
      },
    },
  ]);
});

it('holds criteria and cardinality in the stored template itself, without any lock', async () => {
  const { context, cypher } = await openShop(t);
  await withLiveData(context, async (data) => {
    const { connection, graph, snapshot } = data;
    const orders = await readInstances(data, 'order', ['o1', 'o2']);
    const race = async (name, target, changes) => {
      const template = templateOf(snapshot.model, snapshot.schema.elements.actionType.get(name));
      const path = `compiled/actions/${name}.cypher`;
      const stored = await repositoryOf(t.studio, context.space.id).readText(snapshot.commit, path);
      const { parameters } = template.bind(target, changes);
      const write = () =>
        connection.write(graph, stored, { ...parameters, invocation: '', entry: '' });
      return (await Promise.all(Array.from({ length: 20 }, write))).flatMap(({ rows }) => rows)
        .length;
    };
    const submitting = (before) => [
      {
        before,
        after: { ...before, properties: new Map(before.properties).set('state', 'submitted') },
      },
    ];
    expect(await race('submit', orders.get('o1'), submitting(orders.get('o1')))).toBe(1);

    await cypher(`MATCH (n {_id: 'o2'}) SET n.total = '1'`);
    expect(await race('submit', orders.get('o2'), submitting(orders.get('o2')))).toBe(0);

    const players = [
      { role: 'source', type: 'customer', id: 'bo' },
      { role: 'target', type: 'rush_order', id: 'o2' },
    ];
    const after = { id: 'p2', type: 'placed', properties: new Map(), players };
    expect(await race('claim', orders.get('o2'), [{ after }])).toBe(1);
  });
  expect(await cypher(`MATCH ()-[e:LINK_PLACED]->({_id: 'o2'}) RETURN e._id AS id`)).toHaveLength(
    1,
  );
  await cypher('MATCH (n:_Invocation) DELETE n');
});

it('creates objects and links with their defaults, once for an idempotency key', async () => {
  const shop = await openShop(t);
  const key = { 'idempotency-key': 'k' };
  const place = (number) => shop.run('place', 'bo', { number, products: ['ink', 'pen'] }, key);
  expect((await place(1)).status).toBe(422);
  const answers = await Promise.all([place(7), place(7), place('7')]);
  expect(answers.map(({ body }) => body.replayed).sort()).toEqual([false, true, true]);
  expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
  expect((await place(8)).status).toBe(409);

  const { items } = (await shop.rest('/objects/customer/bo/linked/placed')).body;
  expect(items).toMatchObject([{ properties: { number: 7, state: 'draft' } }]);
  expect((await shop.rest(`/objects/order/${items[0].id}/links/line`)).body.items).toMatchObject([
    { properties: { quantity: 1 }, players: { product: [{ id: 'ink' }, { id: 'pen' }] } },
  ]);
  const other = shop.as(await t.person(shop.space, 'editor'));
  expect((await other.run('place', 'bo', { number: 8 }, key)).body.replayed).toBe(false);
});

it('acts through an interface, keeps text as text, and clears only on null', async () => {
  const shop = await openShop(t);
  const viewer = shop.as(await t.person(shop.space, 'viewer'));
  const text = `"}) DETACH DELETE n // \\ $this '注\n`;
  for (const [type, id] of [
    ['customer', 'ana'],
    ['order', 'o2'],
  ]) {
    const note = async (parameters) => {
      expect((await viewer.run('annotate', id, parameters)).status).toBe(200);
      return (await viewer.rest(`/objects/${type}/${id}`)).body.properties.note;
    };
    expect([await note({ text }), await note({}), await note({ text: null })]).toEqual([
      text,
      text,
      undefined,
    ]);
  }
});

it('masks values in the answer, the log and the audit entry, also after a rename', async () => {
  const shop = await openShop(t);
  const cleared = shop.as(await t.person(shop.space, 'viewer', 'clearance'));
  const { body } = await shop.run('change_email', 'ana', { address: 'new@secret.example' });
  expect(body).toMatchObject({ masked: ['address'], changes: [{ masked: ['email'] }] });
  const audit = await t.studio.db.auditEntry.findMany({
    where: { spaceId: shop.context.space.id },
  });
  expect(JSON.stringify([body, audit])).not.toMatch(/secret\.example|shop\.example/);
  expect((await cleared.rest(`/invocations/${body.id}`)).body).toMatchObject({
    parameters: { address: 'new@secret.example' },
    changes: [{ before: { email: 'ana@shop.example' } }],
  });

  await shop.run('annotate', 'ana', { text: 'a secret.example note' });
  const schema = SHOP_SCHEMA.replace(
    '{ note: string }',
    '{ memo: { type: string, renamed_from: note, sensitivity: restricted } }',
  ).replace('{ note: $text }', '{ memo: $text }');
  const { space } = shop;
  await commit(t.admin.api, space, 'memo', { 'schema.yaml': schema });
  const { number } = await t.admin.api.proposals.open.mutate({
    space,
    branch: 'memo',
    title: 'Memo',
  });
  const plan = await t.admin.api.proposals.plan.query({ space, number });
  expect(plan.files).toContainEqual({
    path: 'compiled/actions/annotate.cypher',
    text: expect.stringContaining('SET n.`memo`'),
  });
  await t.admin.api.proposals.merge.mutate({ space, number, confirm: true });
  const log = (await shop.rest('/invocations?object=ana')).body;
  expect(log.total).toBe(2);
  expect(JSON.stringify(log)).not.toContain('secret.example');
});
