import { expect, it } from 'vitest';
import { createToken } from '@/server/auth';
import { openShop, restClient, SHOP_SCHEMA } from '@/testing/actions';
import { commit } from '@/testing/api';
import { sharedStudio } from '@/testing/studio';
import { V1_ROUTES } from '.';

const EVERY_TYPE = `---
object_type: 見本
properties:
  __proto__: string
  first-name: string
  big: integer
  ratio: double
  price: decimal
  flag: boolean
  day: date
  moment: datetime_tz
  place: geo_point
  extra: json
  sizes: { type: integer, many: true }
---
action_type: 作る
target: customer
parameters:
  { __proto__: string, first-name: string, big: integer, ratio: double, price: decimal, flag: boolean,
    day: date, moment: datetime_tz, place: geo_point, extra: json, sizes: { type: integer, many: true } }
edits:
  - create_object: 見本
    values:
      { __proto__: $__proto__, first-name: $first-name, big: $big, ratio: $ratio, price: $price, flag: $flag,
        day: $day, moment: $moment, place: $place, extra: $extra, sizes: $sizes }
`;

const t = await sharedStudio();
const { space, rest, run, as } = await openShop(t, EVERY_TYPE);
const ids = ({ body }) => body.items.map(({ id }) => id);

it('gives back every kind of value as it was sent, under awkward names', async () => {
  const values = JSON.parse(`{
    "__proto__": "p", "first-name": "Zoë", "big": "9007199254740993", "ratio": 0.30000000000000004,
    "price": "19.9", "flag": false, "day": "2026-03-01", "moment": "2026-03-01T09:30:00+09:00",
    "place": { "latitude": 51.5, "longitude": -0.12 }, "extra": { "a": [1, null, "\\u0000"] }, "sizes": [2, 1]
  }`);
  const { body } = await run('作る', 'ana', values);
  expect(JSON.stringify(body.parameters)).toBe(JSON.stringify(values));
  const where = { big: { eq: values.big }, place: { eq: values.place }, flag: { eq: false } };
  const { items } = (await rest('/objects/見本/query', { where })).body;
  expect(JSON.stringify(items[0].properties)).toBe(JSON.stringify(values));
  expect((await rest(`/invocations?action=作る`)).body.total).toBe(1);
});

it('filters, orders, selects and pages', async () => {
  const where = encodeURIComponent('{"total": {"gte": 9}, "changed": {"present": false}}');
  const path = `/objects/order?where=${where}&orderBy=total&direction=desc&select=total&limit=2`;
  const first = await rest(path);
  expect(first.headers.get('eom-version')).toBe('1.0.0');
  expect(first.body).toEqual({
    total: 3,
    next: expect.any(String),
    items: [
      { id: 'o2', type: 'rush_order', properties: { total: '100' }, masked: [] },
      { id: 'o1', type: 'order', properties: { total: '10' }, masked: [] },
    ],
  });
  expect((await rest(`${path}&cursor=${first.body.next}`)).body).toMatchObject({
    next: null,
    items: [{ id: 'o3' }],
  });
});

it('follows links, and masks what the caller may not see', async () => {
  expect(ids(await rest('/objects/order/o1/linked/line'))).toEqual(['pen', 'ink']);
  expect(ids(await rest('/objects/product/pen/linked/line?to=order'))).toEqual(['o1']);
  expect(ids(await rest('/objects/order/o1/linked/placed?role=source'))).toEqual([]);
  const [link] = (await rest('/objects/order/o1/links/placed')).body.items;
  expect(link.players.source).toEqual([
    { id: 'ana', type: 'customer', properties: { code: 'A', tags: ['new'] }, masked: ['email'] },
  ]);
});

it.each([
  ['/objects/nothing', undefined, 404, 'NOT_FOUND'],
  ['/objects/order/nobody', undefined, 404, 'NOT_FOUND'],
  ['/objects/order/%00', undefined, 400, 'BAD_REQUEST'],
  ['/objects/order?limit=0', undefined, 400, 'BAD_REQUEST'],
  ['/objects/order?state=draft', undefined, 400, 'BAD_REQUEST'],
  ['/objects/order?select=colour', undefined, 400, 'BAD_REQUEST'],
  ['/objects/order/query', '{', 400, 'BAD_REQUEST'],
  ['/objects/order/query', { where: { state: 'draft' } }, 400, 'BAD_REQUEST'],
  ['/objects/order/query', { where: { colour: { eq: 1 } } }, 400, 'BAD_REQUEST'],
  ['/objects/order/query', { where: { total: { like: 1 } } }, 400, 'BAD_REQUEST'],
  ['/objects/customer/query', { where: { email: { startsWith: 'a' } } }, 403, 'FORBIDDEN'],
  ['/actions/submit', { target: 1 }, 400, 'BAD_REQUEST'],
  ['/proposals/x', undefined, 400, 'BAD_REQUEST'],
])('answers %s %j with %i in the one error shape', async (path, body, status, code) => {
  expect(await rest(path, body)).toMatchObject({
    status,
    body: { error: { code, message: expect.any(String) } },
  });
});

it('admits neither a stranger nor a non-member on any route of a Space', async () => {
  const outsider = await t.person();
  for (const { method, path } of V1_ROUTES.filter((route) => route.path.includes(':space'))) {
    const call = (token) =>
      restClient(t.url, space, token)(path.split(':space')[1], method === 'GET' ? undefined : {});
    expect([(await call('none')).status, (await call(outsider.token)).status], path).toEqual([
      401, 404,
    ]);
  }
});

it('describes every route in an OpenAPI document whose references resolve and whose paths answer', async () => {
  const { body: document } = await rest('/openapi.json');
  for (const [, target] of JSON.stringify(document).matchAll(/"\$ref":"#\/([^"]+)"/g)) {
    expect(target).toMatch(/^[\w./-]+$/);
    expect(
      target.split('/').reduce((part, key) => part?.[key], document),
      target,
    ).toBeDefined();
  }
  const paths = Object.keys(document.paths);
  for (const { path } of V1_ROUTES.filter((route) => /:space\/(?!openapi)/.test(route.path))) {
    const pattern = new RegExp(`^${path.split(':space')[1].replace(/:\w+/g, '[^/]+')}$`);
    expect(
      paths.some((documented) => pattern.test(documented)),
      path,
    ).toBe(true);
  }
  const answerable = paths.filter(
    (path) => document.paths[path].get && /^\/objects\/order|^[^{]*$/.test(path),
  );
  for (const path of answerable)
    expect((await rest(path.replace('{id}', 'o1'))).status, path).toBe(200);
});

it("shows a token's real use on the edits of a proposal", async () => {
  const { id: userId } = await t.person(space, 'editor');
  const billing = as({ token: await createToken(t.studio, { userId, name: 'billing' }) });
  await billing.rest('/objects/order?select=total');
  await billing.rest('/objects/order/o1?select=total');
  await billing.run('submit', 'o1');
  const schema = SHOP_SCHEMA.replace('decimal, min: 0', 'decimal, min: 1')
    .replace('weight: double', 'weight: { type: double, min: 0 }')
    .replace('changed: datetime', 'touched: { type: datetime, renamed_from: changed }')
    .replace('changed: $now', 'touched: $now');
  await commit(t.admin.api, space, 'narrow', { 'schema.yaml': schema + EVERY_TYPE });
  const { number } = await t.admin.api.proposals.open.mutate({
    space,
    branch: 'narrow',
    title: 'Narrow',
  });
  const { edits } = (await rest(`/proposals/${number}`)).body;
  const useOf = (path) =>
    edits.find((edit) => edit.path === path).usage.filter(({ token }) => token === 'billing');
  expect(useOf('order.total')).toEqual([{ token: 'billing', reads: 2, writes: 0 }]);
  expect(useOf('order.touched')).toEqual([{ token: 'billing', reads: 0, writes: 1 }]);
  expect(useOf('order.weight')).toEqual([]);
});
