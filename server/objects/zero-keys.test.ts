import { expect, it } from 'vitest';
import { loadingSpace } from '@/testing/loading';
import { propose, release } from '@/testing/proposals';

const schema = (more = {}) => {
  const properties = {
    id: 'integer',
    rank: 'integer',
    weight: 'double',
    flag: 'boolean',
    name: 'string',
    ...more,
  };
  return { 'schema.yaml': JSON.stringify({ object_type: 'item', primary_key: 'id', properties }) };
};
const unique = (type) => ({ type, unique: true });
const ROWS = 'id,rank,weight,flag,name\n0,0,0,false,Zero\n-1,1,1.5,true,Less';
const ZERO = { id: 0, rank: 0, weight: 0, flag: false };

it('finds, changes and migrates a record whose identifiers are zero, in a copy of the graph too', async () => {
  const { api, space, load } = await loadingSpace(schema());
  await load('item', ROWS);
  const found = async (property, value, branch) =>
    (
      await api.objects.list.query({
        space,
        branch,
        type: 'item',
        filters: [{ property, operator: 'eq', value }],
      })
    ).items;
  const expectZero = async (branch) => {
    for (const [property, value] of Object.entries(ZERO)) {
      expect(await found(property, String(value), branch), property).toMatchObject([
        { properties: ZERO },
      ]);
    }
  };

  const strict = { rank: unique('integer'), weight: unique('double'), flag: unique('boolean') };
  await release(api, space, schema(strict));
  await expectZero();
  const renamed = schema({
    ...strict,
    name: undefined,
    title: { type: 'string', renamed_from: 'name' },
  });
  await expectZero((await propose(api, space, renamed)).branch);
  const { items } = await api.objects.list.query({
    space,
    type: 'item',
    sort: [{ property: 'id', direction: 'asc' }],
  });
  expect(items.map(({ properties }) => properties.id)).toEqual([-1, 0]);

  await release(api, space, schema({ id: 'string', rank: 'string', flag: 'string' }));
  expect(await found('id', '0')).toMatchObject([
    { properties: { rank: '0', weight: 0, flag: 'false' } },
  ]);
  await api.releases.rollback.mutate({ space, reason: 'Back', confirm: true });
  await expectZero((await propose(api, space, renamed)).branch);
});
