import { expect, it } from 'vitest';
import { openShop, SHOP_RECORDS } from '@/testing/actions';
import { sharedStudio } from '@/testing/studio';

const UNUSUAL = `---
struct: size
fields: { width: { type: integer, required: true }, unit: string }
---
object_type: 箱
properties:
  番号: { type: string, unique: true }
  aliases: { type: string, many: true, unique: true }
  size: size
---
interface: unused
---
link_type: refers
from: noted
to: noted
properties: { strength: integer }
---
link_type: disputes
from: customer
to: line
---
object_type: invoice
---
link_type: bills
roles:
  invoice: { players: { invoice: { cardinality: 1..1 } }, required: true }
  payer: { players: customer, required: true }
---
action_type: idle
target: unused
edits: [{ delete_object: $this }]
---
action_type: box
target: customer
parameters: { code: string, aliases: { type: string, many: true }, size: size }
edits: [{ create_object: 箱, values: { 番号: $code, aliases: $aliases, size: $size } }]
---
action_type: refer
target: noted
parameters: { others: { type: noted, many: true } }
edits: [{ create_link: refers, from: $this, to: $others, values: { strength: 1 } }]
---
action_type: forget
target: noted
parameters: { other: noted }
edits: [{ delete_link: refers, from: $this, to: $other }]
---
action_type: weigh
target: customer
parameters: { link: refers, line: line }
edits:
  - { object: $link, set: { strength: 9 } }
  - { object: $line, set: { quantity: 9 } }
---
action_type: replace
target: product
parameters: { sku: string }
edits: [{ delete_object: $this }, { create_object: product, values: { sku: $sku } }]
---
action_type: merge
target: customer
parameters: { other: customer }
edits: [{ delete_object: $other }, { set: { note: merged } }]
---
action_type: issue
target: customer
parameters: { payer: customer }
edits:
  - { create_object: invoice, as: new }
  - { create_link: bills, players: { invoice: $new, payer: $payer } }
`;

const t = await sharedStudio();
const shop = await openShop(t, UNUSUAL, {
  ...SHOP_RECORDS,
  b1: { $: '箱', 番号: '一', aliases: ['x', 'y'] },
  r1: { $: 'refers', source: ['ana'], target: ['o1'], strength: '1' },
  r2: { $: 'refers', source: ['ana'], target: ['o1'], strength: '2' },
  r3: { $: 'refers', source: ['ana'], target: ['ana'] },
  d1: { $: 'disputes', source: ['bo'], target: ['l1'] },
  i1: { $: 'invoice' },
  x1: { $: 'bills', invoice: ['i1'], payer: ['bo'] },
});
const original = await shop.contents();

it.each([
  ['box', 'ana', { code: '二', aliases: ['z'], size: { width: 1 } }, '+箱'],
  ['refer', 'o2', { others: ['o2', 'ana', 'ana'] }, '+refers +refers +refers'],
  ['forget', 'ana', { other: 'o1' }, '-refers -refers'],
  ['forget', 'ana', { other: 'ana' }, '-refers'],
  ['forget', 'ana', {}, ''],
  ['weigh', 'ana', { link: 'r2', line: 'l1' }, '~line ~refers'],
  ['replace', 'pen', { sku: 'pen' }, '+product -product ~line'],
  ['discard', 'o1', {}, '-disputes -line -order -placed -refers -refers'],
  ['merge', 'bo', { other: 'ana' }, '-customer -placed -refers -refers -refers ~customer'],
  ['issue', 'ana', { payer: 'ana' }, '+bills +invoice'],
])(
  '%s on %s with %j writes just what it logs, and reverts',
  async (action, target, parameters, expected) => {
    const { body } = await shop.run(action, target, parameters);
    expect(body.error).toBeUndefined();
    const signs = { create: '+', update: '~', delete: '-' };
    const changes = body.changes.map(({ operation, type }) => signs[operation] + type);
    expect(changes.sort().join(' ')).toBe(expected);
    // A revert refuses unless the graph is as the log says.
    expect((await shop.revert(body.id)).body.error).toBeUndefined();
    expect(await shop.contents()).toEqual(original);
  },
);

it.each([
  ['box', 'ana', { code: '一' }, 'already has this `番号`'],
  ['box', 'ana', { aliases: ['z', 'y'] }, 'already has this `aliases`'],
  ['box', 'ana', { size: { unit: 'cm' } }, 'lacks the field `width`'],
  ['box', 'ana', { size: { width: 'wide' } }, 'must be a whole number'],
  ['replace', 'pen', {}, '`product.sku` is required'],
  ['merge', 'ana', { other: 'ana' }, '`$this` is used after'],
  ['merge', 'ana', { other: 'bo' }, 'exactly 1 `bills` link'],
  ['issue', 'ana', {}, 'exactly 1 `bills` link'],
  ['idle', 'ana', {}, 'There is no `unused`'],
])('%s on %s with %j is refused', async (action, target, parameters, reason) => {
  expect((await shop.run(action, target, parameters)).body.error.message).toContain(reason);
  expect(await shop.contents()).toEqual(original);
});

it('lists a record that is linked to itself among its linked objects', async () => {
  const { items } = (await shop.rest('/objects/customer/ana/linked/refers')).body;
  expect(items.map(({ id }) => id).sort()).toEqual(['ana', 'o1']);
});
