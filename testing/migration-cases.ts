/** Every operation, on a parent type and on a child, for any Cypher store. */

export const SHOP = {
  party:
    '{ object_type: party, primary_key: code, properties: { code: string, name: string, rank: string } }',
  customer:
    '{ object_type: customer, extends: party, properties: { age: string, tier: string, tags: { type: string, many: true }, score: double } }',
  product:
    '{ object_type: product, properties: { sku: { type: string, unique: true }, stock: integer } }',
  bought: '{ link_type: bought, from: party, to: product, properties: { count: integer } }',
  leased: '{ link_type: leased, extends: bought }',
  gift: '{ link_type: gift, roles: { giver: { players: [party] }, item: { players: [product] }, taker: { players: [party] } }, properties: { note: string } }',
};

export const RECORDS = {
  p: { $: 'party', code: 'P', name: 'Pia', rank: '2' },
  c: {
    $: 'customer',
    code: 'C',
    name: 'Cy',
    rank: '010',
    age: '41',
    tier: 'g',
    tags: ['a'],
    score: '0.30000000000000004',
  },
  d: { $: 'customer', code: 'D', age: '9007199254740993', tier: 's', score: '2' },
  x: { $: 'product', sku: 'X', stock: '9007199254740993' },
  y: { $: 'product', sku: 'Y', stock: '7' },
  b1: { $: 'bought', source: ['p'], target: ['x'], count: '1' },
  b2: { $: 'bought', source: ['p'], target: ['x'], count: '2' },
  l: { $: 'leased', source: ['c'], target: ['y'], count: '3' },
  g: { $: 'gift', giver: ['p'], item: ['x'], taker: ['c'], note: 'Hi' },
};

/** The shop's schema with some text replaced, and further definitions. */
export function shopWith(replacements = {}, ...more) {
  let text = [...Object.values(SHOP), ...more].join('\n---\n');
  for (const [from, to] of Object.entries(replacements)) {
    if (!text.includes(from)) throw new Error(`The schema has no "${from}".`);
    text = text.replaceAll(from, to);
  }
  return text;
}

/** The shop's records with some changed. `undefined` takes a record or a member away. */
export function recordsWith(changes = {}) {
  const all = { ...RECORDS, ...changes };
  const merged = Object.entries(all).map(([id, own]) => [id, own && { ...RECORDS[id], ...own }]);
  return JSON.parse(JSON.stringify(Object.fromEntries(merged)));
}

const step = (phase, up, down) =>
  JSON.stringify({
    migration_step: `${phase}_step`,
    stores: ['falkordb', 'neo4j'],
    phase,
    up,
    down,
  });
const gone = undefined;

/** A name, the new schema, and how the records change. */
export const CHANGES = [
  [
    'renames a property of a parent',
    shopWith({ 'name: string': 'title: { type: string, renamed_from: name }' }),
    { p: { name: gone, title: 'Pia' }, c: { name: gone, title: 'Cy' } },
  ],
  [
    'renames a property of a child',
    shopWith({ 'tier: string': 'level: { type: string, renamed_from: tier }' }),
    { c: { tier: gone, level: 'g' }, d: { tier: gone, level: 's' } },
  ],
  [
    'renames a key',
    shopWith({
      'key: code': 'key: ref',
      'code: string': 'ref: { type: string, renamed_from: code }',
    }),
    { p: { code: gone, ref: 'P' }, c: { code: gone, ref: 'C' }, d: { code: gone, ref: 'D' } },
  ],
  [
    'swaps two properties',
    shopWith({
      'name: string, rank: string':
        'name: { type: string, renamed_from: rank }, rank: { type: string, renamed_from: name }',
    }),
    { p: { name: '2', rank: 'Pia' }, c: { name: '010', rank: 'Cy' } },
  ],
  [
    'renames in a chain',
    shopWith({
      'age: string, tier: string':
        'tier: { type: string, renamed_from: age }, level: { type: string, renamed_from: tier }',
    }),
    {
      c: { age: gone, tier: '41', level: 'g' },
      d: { age: gone, tier: '9007199254740993', level: 's' },
    },
  ],
  [
    'renames and converts a property of links',
    shopWith({
      'count: integer': 'amount: { type: double, renamed_from: count, value_map: { 2: 2.5 } }',
    }),
    {
      b1: { count: gone, amount: '1' },
      b2: { count: gone, amount: '2.5' },
      l: { count: gone, amount: '3' },
    },
  ],
  [
    'removes properties of a parent and a child',
    shopWith({ ', rank: string': '', ', score: double': '' }),
    { p: { rank: gone }, c: { rank: gone, score: gone }, d: { score: gone } },
  ],
  ['converts on a parent', shopWith({ 'rank: string': 'rank: integer' }), { c: { rank: '10' } }],
  [
    'converts on a child',
    shopWith({
      'age: string': 'age: integer',
      'score: double': 'score: decimal',
      'stock: integer': 'stock: string',
    }),
    {},
  ],
  [
    'makes a long integer unique',
    shopWith({ 'stock: integer': 'stock: { type: integer, unique: true }' }),
    {},
  ],
  [
    'turns single values into lists and back',
    shopWith({
      'name: string': 'name: { type: string, many: true }',
      'tags: { type: string, many: true }': 'tags: string',
    }),
    { p: { name: ['Pia'] }, c: { name: ['Cy'], tags: 'a' } },
  ],
  [
    'maps values, each once',
    shopWith({
      'tier: string': 'tier: { type: string, values: [s, b], value_map: { g: s, s: b } }',
      'name: string': 'name: { type: string, value_map: { Cy: Cyrus } }',
    }),
    { c: { tier: 's', name: 'Cyrus' }, d: { tier: 'b' } },
  ],
  [
    'fills in defaults',
    shopWith({
      'name: string': 'name: { type: string, required: true, default: Cy }',
      'age: string': 'age: string, vip: { type: boolean, required: true, default: false }',
    }),
    { c: { vip: 'false' }, d: { name: 'Cy', vip: 'false' } },
  ],
  [
    'renames a parent type',
    shopWith({
      'object_type: party': 'object_type: actor, renamed_from:party',
      ': party': ': actor',
      '[party]': '[actor]',
      'from:party': 'from: party',
    }),
    { p: { $: 'actor' } },
  ],
  [
    'renames a child type',
    shopWith({ 'object_type: customer': 'object_type: client, renamed_from: customer' }),
    { c: { $: 'client' }, d: { $: 'client' } },
  ],
  [
    'swaps the names of a parent and its child',
    shopWith({
      'object_type: customer': 'object_type:party, renamed_from: customer',
      'object_type: party': 'object_type: customer, renamed_from:party',
      ': party': ': customer',
      '[party]': '[customer]',
      ':party': ': party',
    }),
    { p: { $: 'customer' }, c: { $: 'party' }, d: { $: 'party' } },
  ],
  [
    'gives a new parent',
    shopWith(
      {
        'type: party,': 'type: party, extends: thing,',
        'type: product,': 'type: product, extends: thing,',
      },
      '{ object_type: thing, abstract: true }',
    ),
    {},
  ],
  [
    'takes a child from its parent',
    shopWith({ 'extends: party, ': '' }),
    { c: { code: gone, name: gone, rank: gone }, d: { code: gone }, l: gone, g: { taker: gone } },
  ],
  [
    'removes a child type with its links',
    shopWith({ [`${SHOP.customer}\n---\n`]: '' }),
    { c: gone, d: gone, l: gone, g: { taker: gone } },
  ],
  [
    'removes link types',
    shopWith({ [`\n---\n${SHOP.gift}`]: '', [`\n---\n${SHOP.leased}`]: '' }),
    { g: gone, l: gone },
  ],
  [
    'narrows the players of a role',
    shopWith({ 'from: party': 'from: customer' }),
    { b1: gone, b2: gone },
  ],
  [
    'swaps the names of two link types',
    shopWith({
      'link_type: bought': 'link_type:leased, renamed_from: bought',
      'link_type: leased, extends: bought':
        'link_type: bought, renamed_from: leased, extends: leased',
      ':leased': ': leased',
    }),
    { b1: { $: 'leased' }, b2: { $: 'leased' }, l: { $: 'bought' } },
  ],
  [
    'renames roles so that edges turn round',
    shopWith({
      'from: party, to: product':
        'roles: { who: { players: [party], cardinality: 1, renamed_from: source }, item: { players: [product], cardinality: 1, renamed_from: target } }',
    }),
    Object.fromEntries(
      ['b1', 'b2', 'l'].map((id) => [
        id,
        { source: gone, target: gone, who: RECORDS[id].source, item: RECORDS[id].target },
      ]),
    ),
  ],
  [
    'swaps two roles',
    shopWith({
      'giver: { ': 'giver: { renamed_from: taker, ',
      'taker: { ': 'taker: { renamed_from: giver, ',
    }),
    { g: { giver: ['c'], taker: ['p'] } },
  ],
  [
    'makes a binary link n-ary',
    shopWith({
      'from: party, to: product':
        'roles: { source: { players: [party], cardinality: 1 }, target: { players: [product], cardinality: 1 }, agent: { players: [party] } }',
    }),
    {},
  ],
  [
    'makes only a child link n-ary',
    shopWith({ 'extends: bought': 'extends: bought, roles: { agent: { players: [party] } }' }),
    {},
  ],
  [
    'lets a link play a role',
    shopWith({}, '{ link_type: praised, from: customer, to: bought }'),
    {},
  ],
  [
    'makes an n-ary link binary',
    shopWith({ ', taker: { players: [party] }': '' }),
    { g: { taker: gone } },
  ],
  [
    'runs hand-written steps, each once',
    shopWith(
      { 'name: string': 'shout: string' },
      step(
        'before',
        'MATCH (n:ObjType_party) SET n.rank = n.rank + ";" // once\n; MATCH (n:ObjType_party) SET n.rank = n.rank + "!"',
        'MATCH (n:ObjType_party) WHERE n.rank IS NOT NULL SET n.rank = left(n.rank, size(n.rank) - 2)',
      ),
      step(
        'after',
        'MATCH (n:ObjType_party) SET n.shout = toUpper(n.name)',
        'MATCH (n:ObjType_party) SET n.shout = null',
      ),
    ),
    { p: { name: gone, shout: 'PIA', rank: '2;!' }, c: { name: gone, shout: 'CY', rank: '010;!' } },
  ],
];
