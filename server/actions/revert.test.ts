import { describe, expect, it } from 'vitest';
import { openShop } from '@/testing/actions';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();

describe('a revert', async () => {
  const shop = await openShop(t);
  const original = await shop.contents();
  const summary = ({ changes }) =>
    changes.map(({ operation, type }) => `${operation} ${type}`).sort();

  it.each([
    ['submit', 'o1', {}, ['update order']],
    [
      'place',
      'bo',
      { number: 7, products: ['pen'] },
      ['create line', 'create order', 'create placed'],
    ],
    ['hand_over', 'o1', { buyer: 'bo' }, ['create placed', 'delete placed']],
    ['discard', 'o1', {}, ['delete line', 'delete order', 'delete placed']],
    ['discard', 'o2', {}, ['delete rush_order']],
    ['withdraw', 'pen', {}, ['delete product', 'update line']],
  ])('of %s on %s leaves the graph as it was', async (action, target, parameters, changes) => {
    const { body } = await shop.run(action, target, parameters);
    expect(body.error).toBeUndefined();
    expect(summary(body)).toEqual(changes);
    expect(await shop.contents()).not.toEqual(original);
    const undone = (await shop.revert(body.id)).body;
    expect(undone).toMatchObject({ reverts: body.id });
    expect(await shop.contents()).toEqual(original);
    expect((await shop.rest(`/invocations/${body.id}`)).body.revertedBy).toBe(undone.id);
    expect([(await shop.revert(body.id)).status, (await shop.revert(undone.id)).status]).toEqual([
      409, 409,
    ]);
  });

  it.each([
    [['submit', 'o1'], ['annotate', 'o1', { text: 'x' }], 'has changed since: `note`'],
    [['submit', 'o1'], ['discard', 'o1'], 'has been deleted since'],
    [['discard', 'o1'], ['withdraw', 'pen'], '`product` pen has been deleted since'],
    [['discard', 'o1'], ['place', 'bo', { number: 1 }], 'already has this `number`'],
  ])('of %j is refused until %j is reverted', async (first, second, reason) => {
    const earlier = (await shop.run(...first)).body;
    const later = (await shop.run(...second)).body;
    expect(await shop.revert(earlier.id)).toMatchObject({
      status: 409,
      body: { error: { message: expect.stringContaining(reason) } },
    });
    for (const { id } of [later, earlier]) expect((await shop.revert(id)).status).toBe(200);
    expect(await shop.contents()).toEqual(original);
  });

  it('does not take along a link that was added to what it created', async () => {
    const { body } = await shop.run('place', 'bo', { number: 7 });
    const { id } = body.changes.find(({ type }) => type === 'order');
    await shop.cypher(
      `MATCH (o {_id: '${id}'}) CREATE (:LinkType_line {_id: 'l2', quantity: 1})-[:ROLE_order]->(o)`,
    );
    expect((await shop.revert(body.id)).body.error.message).toContain('given a `line` link since');
  });

  it('needs the roles of the action', async () => {
    const { body } = await shop.run('discard', 'o3');
    const editor = shop.as(await t.person(shop.space, 'editor'));
    expect((await editor.revert(body.id)).status).toBe(403);
  });
});
