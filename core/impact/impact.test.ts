import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { policy } from '@/testing/policy';
import { modelOf } from '@/testing/schema';
import { gateDemands, impactOf } from '.';

const MAIN = `
object_type: party
steward: pat@example.com
properties:
  email: string
---
object_type: customer
extends: party
steward: cy@example.com
properties:
  age: integer
  note: string
  name: string
  initial: { type: string, derived: { from: [name], javascript: "name[0]" } }
---
{ action_type: annotate, target: customer, edits: [{ set: { note: seen } }] }
---
{ source: crm, type: customer, columns: { name: Name } }
---
{ consumer: polls, owner: po@example.com, uses: [voters] }
---
{ consumer: mailer, owner: ma@example.com, uses: [customer.email, customer.initial] }
---
{ consumer: desk, uses: [annotate] }
`;

const FUNCTIONS = `define
fun adults() -> { customer }: match $c isa customer, has age >= 18; return { $c };
fun voters() -> { customer }: match let $c in adults(); return { $c };
`;

const modelWith = (text: string, path = 'schema.yaml') =>
  modelOf({ [path]: text, 'functions.tql': FUNCTIONS });
const main = modelWith(MAIN);
const diffTo = (text: string, path?: string) => diffModels(main, modelWith(text, path));

function dependents(from: string, to: string) {
  const [first] = impactOf(main, diffTo(MAIN.replace(from, to))).values();
  return first.map(({ name, via }) => (via ? `${name} via ${via}` : name));
}

function demands(text: string, path?: string) {
  const diff = diffTo(text, path);
  return gateDemands(main, diff, policy.classify(diff.edits));
}

describe('impactOf', () => {
  it('follows functions and actions to their consumers', () => {
    expect(dependents('age: integer', 'age: double')).toEqual([
      'polls via voters',
      'adults',
      'voters via adults',
    ]);
    expect(dependents('note: string', 'note: { type: string, values: [seen] }')).toEqual([
      'desk via annotate',
      'annotate',
    ]);
  });

  it('follows inheritance and derivation', () => {
    expect(dependents('email: string', 'email: date')).toEqual(['mailer']);
    expect(dependents('  name: string', '  name: { type: string, unique: true }')).toEqual([
      'mailer',
      'crm',
    ]);
  });

  it('finds what creates instances when more is required', () => {
    expect(dependents('  age:', '  born: { type: date, required: true }\n  age:')).toEqual(['crm']);
    expect(dependents('  age:', '  born: date\n  age:')).toEqual([]);
  });
});

it('finds what creates instances that must now take part in a new link', () => {
  const link =
    '{ link_type: plan, roles: { holder: { players: { customer: { cardinality: 1 } } } } }';
  expect(dependents('{ source:', `${link}\n---\n{ source:`)).toEqual(['crm']);
});

describe('gateDemands', () => {
  it('takes stewards, files and consumers from main, whatever the proposal says of them', () => {
    const text = MAIN.replace('email: string', 'mail: { type: string, renamed_from: email }')
      .replace('customer.email, ', '')
      .replace('pat@', 'accomplice@');
    const { edits, consumers } = demands(text, 'mine/schema.yaml');
    expect(consumers).toEqual([{ name: 'mailer', owner: 'ma@example.com' }]);
    expect(edits.filter(({ kind }) => kind === 'property_renamed')).toMatchObject([
      { steward: 'pat@example.com', file: 'schema.yaml' },
      { steward: 'cy@example.com', file: 'schema.yaml' },
    ]);
  });

  it('calls on no consumer for a change that breaks nothing', () => {
    expect(
      demands(MAIN.replace('email: string', 'email: { type: string, description: x }')).consumers,
    ).toEqual([]);
  });

  it('calls on the owner of a consumer that is removed', () => {
    const { consumers } = demands(MAIN.replace(/.*consumer: polls.*\n---\n/, ''));
    expect(consumers).toEqual([{ name: 'polls', owner: 'po@example.com' }]);
  });
});
