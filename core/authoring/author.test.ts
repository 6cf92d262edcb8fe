import { describe, expect, it } from 'vitest';
import { withChanges } from '@/core/repository';
import { filesOf, modelOf } from '@/testing/schema';
import { author } from '.';

const YAML = `# Buyers.
object_type: customer
primary_key: id
properties:
  id: string # from billing
  age: { type: integer, minimum: 0 } # whole years
  tier:
    type: string
    # As sold.
    enum: ["gold"]
---
consumer: billing
uses: [customer.age]
`;

const TYPEQL = `define
attribute name, value string; # in full
attribute age, value integer;

# People.
entity person,
    owns name @key,
    owns age; # at signing
entity firm, owns name;
`;

function carryOut(input, ...intents) {
  let files = filesOf(input);
  const published = modelOf(files);
  for (const intent of intents) {
    const authored = author(files, intent, { published });
    if ('refusal' in authored) return authored.refusal;
    files = withChanges(files, authored.changes);
  }
  return files.map(({ text }) => text).join('=====\n');
}

const change = (type, property, values) => ({ do: 'changeProperty', type, property, values });
const add = (type, values) => ({ do: 'addProperty', type, values });
const link = (name, from, to) => ({
  do: 'addLink',
  values: { name, from, to, shape: 'many_to_one', description: '' },
});

describe('in YAML', () => {
  // prettier-ignore
  it.each([
    [change('customer', 'age', { min: '18', required: true }), 'minimum: 0 }', 'required: true, minimum: 18 }'],
    [change('customer', 'id', { description: 'Theirs, not ours.' }), 'id: string', 'id: { type: string, description: "Theirs, not ours." }'],
    [change('customer', 'tier', { values: ['gold', 'tin'] }), '["gold"]', '["gold", tin]'],
    [change('customer', 'tier', { deprecated: true, sunset: '2099-01-01' }), '"gold"]\n', '"gold"]\n    status: deprecated\n    sunset: 2099-01-01\n'],
    [add('customer', { name: 'city', type: 'string' }), '"gold"]\n', '"gold"]\n  city: string\n'],
    [{ do: 'changeType', type: 'customer', values: { description: 'Buys.' } }, 'customer\n', 'customer\ndescription: Buys.\n'],
    [{ do: 'addType', file: 'schema.yaml', values: { name: 'member', parent: 'customer' } }, 'age]\n', 'age]\n---\nobject_type: member\nextends: customer\n'],
    [link('knows', 'customer', 'customer'), 'age]\n', 'age]\n---\nlink_type: knows\nfrom: customer\nto: customer\ncardinality: many_to_one\n'],
  ])('changes no more than it must: %j', (intent, old, now) => {
    expect(carryOut(YAML, intent)).toBe(YAML.replace(old, now));
  });

  it('renames from the published name, however often', () => {
    const renames = [
      change('customer', 'age', { name: 'years' }),
      change('customer', 'years', { name: 'span' }),
    ];
    expect(carryOut(YAML, ...renames)).toBe(
      YAML.replaceAll(/\bage\b/g, 'span').replace('0 }', '0, renamed_from: age }'),
    );
    expect(carryOut(YAML, ...renames, change('customer', 'span', { name: 'age' }))).toBe(YAML);
  });

  it('keeps to properties written as a list', () => {
    const listed = 'entity: a\nsource: db.a\nproperties:\n  - name: x\n    type: string\n';
    const intents = [change('a', 'x', { required: true }), add('a', { name: 'z', type: 'date' })];
    expect(carryOut(listed, ...intents)).toBe(
      `${listed}    required: true\n  - name: z\n    type: date\n`,
    );
  });

  it('creates the file of a first type', () => {
    const intent = { do: 'addType', file: 'a.yaml', values: { name: '顧客' } };
    expect(author([], intent)).toEqual({
      changes: [{ path: 'a.yaml', text: 'object_type: 顧客\n' }],
    });
  });
});

describe('in TypeQL', () => {
  it('puts each facet where TypeQL has it', () => {
    expect(
      carryOut(TYPEQL, change('person', 'age', { min: '0', required: true, deprecated: true })),
    ).toBe(
      TYPEQL.replace('integer', 'integer @range(0..)').replace(
        'owns age',
        '# @status deprecated\n    owns age @card(1)',
      ),
    );
  });

  it('adds a property as an attribute, unless there is one', () => {
    const intents = [
      add('person', { name: 'born', type: 'date' }),
      add('firm', { name: 'age', type: 'integer' }),
    ];
    expect(carryOut(TYPEQL, ...intents)).toBe(
      TYPEQL.replace('integer;\n', 'integer;\nattribute born, value date;\n')
        .replace('age; # at signing', 'age, # at signing\n    owns born;')
        .replace('firm, owns name', 'firm, owns name, owns age'),
    );
  });

  it('links to a type that YAML defines', () => {
    const [typeql, yaml] = carryOut(
      { 'a.tql': TYPEQL, 'b.yaml': 'object_type: city\n' },
      link('based_in', 'firm', 'city'),
    ).split('=====\n');
    expect(yaml).toBe('object_type: city\n');
    expect(typeql).toContain('entity firm, owns name, plays based_in:source @card(0..1);');
    expect(typeql).toContain('city plays based_in:target;');
  });

  it('renames an attribute for all its owners', () => {
    expect(carryOut(TYPEQL, change('firm', 'name', { name: 'title' }))).toBe(
      TYPEQL.replaceAll(' name', ' title').replace(
        'attribute title',
        '# @renamed_from name\nattribute title',
      ),
    );
  });
});

it.each([
  [YAML, add('customer', { name: 'age', type: 'string' }), /already has/],
  [YAML, add('customer', { name: 'two words', type: 'string' }), /A name starts/],
  [YAML, change('customer', 'age', { min: 'soon' }), /soon/],
  [YAML, link('customer', 'customer', 'customer'), /already the name/],
  [TYPEQL, add('firm', { name: 'age', type: 'string' }), /shared property of type `integer`/],
  [
    'define\nname sub attribute, value string;\nfirm sub entity, owns name;\n',
    add('firm', { name: 'age', type: 'integer' }),
    /older TypeQL/,
  ],
])('refuses what would break the schema (%#)', (text, intent, reason) => {
  expect(carryOut(text, intent)).toMatch(reason);
});
