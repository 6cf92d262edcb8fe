import { afterAll, expect, test, vi } from 'vitest';
import { openShop } from '@/testing/actions';
import { tempFolder } from '@/testing/cli';
import { release } from '@/testing/proposals';
import { REGISTRY_USER, startRegistries } from '@/testing/registries';
import { mypy, run, toolPath, TSC } from '@/testing/sdk-tools';
import { startTestStudio } from '@/testing/studio';

const AWKWARD = `---
object_type: 見本
properties: { class: string, first-name: string, date: date, constructor: string, big: integer }
---
action_type: import
target: customer
parameters: { class: string, first-name: string, date: date, big: integer }
edits:
  - create_object: 見本
    values: { class: $class, first-name: $first-name, date: $date, big: $big }
`;

const TYPESCRIPT = `import { EomClient, EomError, SCHEMA_VERSION } from "@acme/shop";
declare const process: { argv: string[] };
const client = new EomClient({ url: process.argv[2], token: process.argv[3] });
const { objects, actions } = client;
const orders = await objects.order
  .list({ where: { total: { gte: 9 }, state: { in: ["draft"] } }, orderBy: { property: "total", direction: "desc" }, pageSize: 2 })
  .all();
const ana = (await objects.customer.list({ where: { code: { startsWith: "a" } } }).first())!;
const [order] = await objects.customer.linked(ana, "placed").all();
const [line] = await objects.order.links(order, "line").all();
const done = await actions.submit(order, {}, { idempotencyKey: "once" });
const again = await actions.submit(order, {}, { idempotencyKey: "once" });
const refused = await actions.submit(order).catch((error) => error instanceof EomError && [error.status, error.details.stage]);
const state = (await objects.order.get(order.id)).properties.state;
await client.revert(done);
await actions.import(ana, { class: "c", "first-name": "Zoë", date: "2026-03-01", big: "9007199254740993" });
const { properties } = (await objects["見本"].list().all())[0];
console.log(JSON.stringify({
  version: SCHEMA_VERSION,
  orders: orders.map(({ type, properties }) => [type, properties.total]),
  products: line.players.product.map(({ properties }) => properties.sku),
  replayed: again.replayed, refused, state,
  awkward: [properties.class, properties["first-name"], properties.date, properties.big, properties.constructor ?? null],
  log: (await client.invocations().page()).total,
}));
`;

const PYTHON = `import datetime, decimal, json, sys
from acme_shop import EomClient, EomError, RushOrder, SCHEMA_VERSION
client = EomClient(sys.argv[1], sys.argv[2])
objects, actions = client.objects, client.actions
orders = objects.order.list(
    {"total": {"gte": decimal.Decimal(9)}, "state": {"one_of": ["draft"]}}, order_by="total", descending=True, page_size=2
).all()
assert isinstance(orders[0], RushOrder) and orders[0].properties.total == decimal.Decimal(100)
ana = objects.customer.list({"code": {"starts_with": "a"}}).all()[0]
[order] = objects.customer.linked_placed(ana)
[line] = objects.order.links_line(order)
done = actions.submit(order, idempotency_key="once")
again = actions.submit(order, idempotency_key="once")
try:
    actions.submit(order)
except EomError as error:
    refused = [error.status, error.details["stage"]]
submitted = objects.order.get(order.id).properties
assert isinstance(submitted.changed, datetime.datetime)
client.revert(done)
actions.import_(ana, class_="c", first_name="Zoë", date=datetime.date(2026, 3, 1), big=2**53 + 1)
made = objects.見本.list().all()[0].properties
assert made.date == datetime.date(2026, 3, 1) and made.big == 2**53 + 1
print(json.dumps({
    "version": SCHEMA_VERSION,
    "orders": [[one.type, str(one.properties.total)] for one in orders],
    "products": [one.properties.sku for one in line.players.product],
    "replayed": again.replayed, "refused": refused, "state": submitted.state,
    "awkward": [made.class_, made.first_name, str(made.date), str(made.big), made.constructor],
    "log": client.invocations().page().total,
}))
`;

const SEEN = {
  version: '1.1.0',
  orders: [
    ['rush_order', '100'],
    ['order', '10'],
    ['order', '9'],
  ],
  products: ['pen', 'ink'],
  replayed: true,
  refused: [422, 'criteria'],
  state: 'submitted',
  awkward: ['c', 'Zoë', '2026-03-01', '9007199254740993', null],
  log: 3,
};

const [t, urls] = await Promise.all([startTestStudio(), startRegistries()]);
afterAll(() => t.stop());
const { api, token } = t.admin;

/** Publishes while the password is wrong, then puts it right. Both versions must arrive. */
async function pushShop(kind, packageName) {
  const { space } = await openShop(t, AWKWARD);
  await t.studio.db.webhookHost.create({ data: { host: new URL(urls[kind]).host } });
  const settings = { space, kind, packageName, url: urls[kind], ...REGISTRY_USER };
  const status = async () => (await api.sdks.registries.query({ space }))[0];
  const settles = (state) =>
    vi.waitFor(async () => expect(await status()).toMatchObject(state), {
      timeout: 120_000,
      interval: 200,
    });

  await api.sdks.setRegistry.mutate({ ...settings, password: 'wrong' });
  expect(await release(api, space, { 'more.yaml': 'object_type: more\n' })).toBe('1.1.0');
  const error = expect.stringMatching(/answered 40[13]/);
  await settles({
    pushed: null,
    owed: [
      { version: '1.0.0', error },
      { version: '1.1.0', error },
    ],
  });
  await api.sdks.setRegistry.mutate(settings);
  await settles({ pushed: { version: '1.1.0' }, owed: [] });

  // As after a crash between an upload and its record.
  await api.sdks.removeRegistry.mutate({ space, kind });
  await api.sdks.setRegistry.mutate(settings);
  await settles({ pushed: { version: '1.1.0' }, owed: [] });
}

test.concurrent(
  'TypeScript goes through Verdaccio to an application that uses the server',
  async () => {
    await pushShop('npm', '@acme/shop');
    const folder = tempFolder({ 'package.json': '{"type": "module"}', 'use.ts': TYPESCRIPT });
    const offline = [
      '--registry',
      urls.npm,
      '--cache',
      'cache',
      '--no-audit',
      '--no-update-notifier',
    ];
    await run('npm', ['install', '@acme/shop', ...offline], folder);
    await run(
      process.execPath,
      [TSC, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'],
      folder,
    );
    expect(JSON.parse(await run(process.execPath, ['use.js', t.url, token], folder))).toEqual(SEEN);
  },
);

test.concurrent(
  'Python goes through pypiserver to an application that uses the server',
  async () => {
    await pushShop('python', 'acme-shop');
    const folder = tempFolder({ 'use.py': PYTHON });
    const offline = [
      '--isolated',
      '--disable-pip-version-check',
      '--no-cache-dir',
      '-i',
      `${urls.python}simple`,
    ];
    await run(
      toolPath('python/bin/pip'),
      ['install', '--target', 'site', ...offline, 'acme-shop'],
      folder,
    );
    const env = { PYTHONPATH: `${folder}/site` };
    expect(await mypy(['use.py'], folder, env)).toContain('Success');
    expect(JSON.parse(await run('python3', ['use.py', t.url, token], folder, env))).toEqual(SEEN);
  },
);
