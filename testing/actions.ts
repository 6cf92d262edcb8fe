import { withLiveData } from '@/server/graphs';
import { spaceWithRecords } from './objects';
import type { TestStudio } from './studio';

export const SHOP_SCHEMA = `interface: noted
properties: { note: string }
---
object_type: customer
implements: [noted]
primary_key: code
properties:
  code: string
  email: { type: string, unique: true, sensitivity: confidential }
  tags: { type: string, many: true }
---
object_type: order
implements: [noted]
primary_key: number
properties:
  number: integer
  state: { type: string, values: [draft, submitted, cancelled], required: true, default: draft }
  total: { type: decimal, min: 0 }
  weight: double
  changed: datetime
  heavy: { type: boolean, derived: { from: [weight], javascript: 'weight > 10' } }
---
object_type: rush_order
extends: order
---
object_type: product
primary_key: sku
properties: { sku: string }
---
link_type: placed
from: customer
to: order
cardinality: one_to_many
---
link_type: line
roles:
  order: { players: order, required: true }
  product: { players: product, ordered: true }
properties: { quantity: { type: integer, required: true, default: 1, min: 1 } }
---
action_type: submit
target: order
criteria:
  - { property: state, equals: draft, message: Only a draft can be submitted. }
  - { property: total, greater_than: 9.5 }
  - { property: heavy, not_equals: true }
rules:
  - cypher: MATCH (c)-[:LINK_PLACED]->(this) RETURN count(c) = 1
    message: It needs a customer.
edits:
  - set: { state: submitted, changed: $now }
---
action_type: place
target: customer
parameters:
  number: { type: integer, required: true }
  total: decimal
  products: { type: product, many: true }
edits:
  - { create_object: order, as: order, values: { number: $number, total: $total } }
  - { create_link: placed, from: $this, to: $order }
  - { create_link: line, players: { order: $order, product: $products } }
---
action_type: claim
target: order
parameters: { buyer: { type: customer, required: true } }
edits:
  - { create_link: placed, from: $buyer, to: $this }
---
action_type: hand_over
target: order
parameters: { buyer: { type: customer, required: true } }
edits:
  - { delete_link: placed, to: $this }
  - { create_link: placed, from: $buyer, to: $this }
---
action_type: discard
target: order
required_roles: [steward]
edits: [{ delete_object: $this }]
---
action_type: withdraw
target: product
edits: [{ delete_object: $this }]
---
action_type: annotate
target: noted
required_roles: [viewer]
parameters: { text: string }
edits: [{ set: { note: $text } }]
---
action_type: change_email
target: customer
parameters: { address: { type: string, required: true, pattern: '@' } }
edits: [{ set: { email: $address } }]
`;

/** Each record's id is its name here. */
export const SHOP_RECORDS = {
  ana: { $: 'customer', code: 'A', email: 'ana@shop.example', tags: ['new'] },
  bo: { $: 'customer', code: 'B', email: 'bo@shop.example' },
  o1: { $: 'order', number: '1', state: 'draft', total: '10', weight: '0.30000000000000004' },
  o2: { $: 'rush_order', number: '2', state: 'draft', total: '100' },
  o3: { $: 'order', number: '9007199254740993', state: 'draft', total: '9', weight: '11' },
  pen: { $: 'product', sku: 'pen' },
  ink: { $: 'product', sku: 'ink' },
  p1: { $: 'placed', source: ['ana'], target: ['o1'] },
  l1: { $: 'line', order: ['o1'], product: ['pen', 'ink'], quantity: '2' },
};

/** Calls the REST API of one Space. A body makes it a POST. */
export function restClient(url: string, space: string, token: string) {
  return async (path: string, body?: unknown, headers = {}) => {
    const response = await fetch(`${url}/api/v1/spaces/${space}${path}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${token}`, ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
}

export async function openShop(t: TestStudio, more = '', records = SHOP_RECORDS) {
  const space = await spaceWithRecords(t, SHOP_SCHEMA + more, records);
  const context = await t.admin.enter(space);
  const as = ({ token }) => {
    const rest = restClient(t.url, space, token);
    const run = (action, target, parameters = {}, headers = {}) =>
      rest(`/actions/${action}`, { target, parameters }, headers);
    return { rest, run, revert: (id) => rest(`/invocations/${id}/revert`, {}) };
  };
  const cypher = (query) =>
    withLiveData(context, ({ connection, graph }) => connection.session(graph).write(query));
  /** Every record and edge, in a form that can be compared. */
  const contents = async () => ({
    nodes: await cypher(
      'MATCH (n) WHERE NOT n:_Migration RETURN labels(n) AS labels, properties(n) AS values ORDER BY n._id',
    ),
    edges: await cypher(
      'MATCH (a)-[e]->(b) RETURN a._id AS from, type(e) AS type, b._id AS to, e._id AS id, properties(e) AS values ORDER BY from, type, to, id',
    ),
  });
  return { space, context, as, cypher, contents, ...as(t.admin) };
}
