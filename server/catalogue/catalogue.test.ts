import { beforeAll, expect, test } from 'vitest';
import { commit } from '@/testing/api';
import { EVERY_KIND } from '@/testing/every-kind';
import { sharedStudio } from '@/testing/studio';

const SHOP = `object_type: party
primary_key: id
properties: { id: string }
---
object_type: customer
extends: party
renamed_from: client
properties:
  age: { type: integer, min: 0 }
---
object_type: order
---
link_type: placed
from: party
to: order
cardinality: one_to_many
---
consumer: billing
owner: bo@example.com
uses: [party.id]
`;

let studio, api, space;
beforeAll(async () => {
  studio = await sharedStudio();
  ({ api } = studio.admin);
  space = await studio.space({ 'shop.yaml': SHOP });
});

test('a type shows what it declares and what it inherits', async () => {
  expect(await api.schema.element.query({ space, name: 'customer' })).toMatchObject({
    source: { file: 'shop.yaml', line: 5 },
    ancestors: ['party'],
    properties: [
      { name: 'id', isKey: true, inheritedFrom: 'party' },
      { name: 'age', type: 'integer', facts: ['at least 0'] },
    ],
    links: [{ link: 'placed', others: ['order'], inheritedFrom: 'party' }],
    users: [{ kind: 'consumer', name: 'billing', owner: 'bo@example.com' }],
  });
});

test.each([
  ['custmer', 'Did you mean `customer`?'],
  ['client', 'now called `customer`'],
  ['__proto__', 'has no `__proto__`'],
])('%s is not found', async (name, message) => {
  await expect(api.schema.element.query({ space, name })).rejects.toThrow(message);
});

test('everything in the catalogue has its details', async () => {
  const space = await studio.space(EVERY_KIND);
  const entries = await api.schema.catalogue.query({ space });
  expect(new Set(entries.map(({ kind }) => kind)).size).toBeGreaterThan(8);
  for (const { kind, name } of entries) {
    const { source } = await api.schema.element.query({ space, name, kind });
    expect(source.text).toContain(name);
  }
});

test('a preview judges committed and uncommitted changes together', async () => {
  await commit(api, space, 'work', { 'new.yaml': 'object_type: shop' });
  const preview = (text) =>
    api.schema.preview.query({ space, branch: 'work', changes: [{ path: 'shop.yaml', text }] });
  expect(await preview(SHOP)).toMatchObject({ class: 'ADDITIVE', total: 1 });
  expect(await preview(SHOP.replace('min: 0', 'min: 18'))).toMatchObject({
    class: 'BREAKING',
    edits: [{ class: 'BREAKING' }, { class: 'ADDITIVE' }],
  });
  expect(await preview('object_type: [')).toBeNull();
});

test("a type without a steward of its own shows its Ontology's", async () => {
  const space = await studio.space({
    'sales/ontology.yaml': 'ontology: sales\nsteward: sales@example.com\n',
    'sales/order.yaml': 'object_type: order\n',
  });
  const order = { name: 'order', steward: 'sales@example.com' };
  expect(await api.schema.element.query({ space, name: 'order' })).toMatchObject(order);
  expect(await api.schema.catalogue.query({ space })).toContainEqual(
    expect.objectContaining(order),
  );
});
