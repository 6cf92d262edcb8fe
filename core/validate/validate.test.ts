import { describe, expect, it } from 'vitest';
import { EVERY_KIND } from '@/testing/every-kind';
import { findingsOf } from '@/testing/findings';
import { diagnosticsOf, errorsOf, modelOf } from '@/testing/schema';
import { validateModel } from './validate';

const typeWith = (properties) => `object_type: a\nproperties: { ${properties} }\n`;
const childWith = (properties) => `---\nobject_type: b\nextends: a\nproperties: { ${properties} }`;

describe('validateModel', () => {
  it('finds nothing wrong in a valid schema of every kind', () => {
    expect(findingsOf(EVERY_KIND)).toEqual([]);
  });

  it('names the cause and suggests a fix', () => {
    const [error] = errorsOf(
      'object_type: customer\n---\nlink_type: l\nfrom: custmer\nto: customer',
    );
    expect(error).toMatchObject({
      message: '`custmer` is not defined. Did you mean `customer`?',
      line: 4,
      column: 7,
    });
  });

  it('warns of missing documentation, unless a parent or the Ontology names the steward', () => {
    const files = {
      'a.yaml': 'object_type: a\n---\nobject_type: b\ndescription: B.\nsteward: x@example.com',
      'c.yaml': 'object_type: c\ndescription: C.\nextends: b',
      'd/ontology.yaml': 'ontology: d\nsteward: x@example.com',
      'd/d.yaml': 'object_type: d\ndescription: D.',
    };
    expect(diagnosticsOf(files)).toMatchObject([
      { severity: 'warning', code: 'missing-description', line: 1 },
      { severity: 'warning', code: 'missing-steward', line: 1 },
    ]);
    expect(validateModel(modelOf(files), { warnings: false })).toEqual([]);
  });

  it.each([
    [typeWith('p: strng'), 'undefined-name: strng'],
    [typeWith('p: a'), 'wrong-kind: a'],
    [typeWith('p: { shared: true }'), 'undefined-name: p'],
    [typeWith('p: { type: integer, pattern: x }'), 'invalid-constraint: x'],
    [typeWith('p: { type: string, pattern: "(?=x)" }'), 'invalid-pattern: "(?=x)"'],
    [typeWith('p: { type: integer, min: 5, max: 1 }'), 'invalid-constraint: 1'],
    [typeWith('p: { type: date, values: [2023-02-29] }'), 'invalid-value: 2023-02-29'],
    [typeWith('p: { type: integer, max: 3, default: 4 }'), 'value-not-allowed: 4'],
    [typeWith('p: { type: string, pattern: ^a, value_map: { x: b } }'), 'value-not-allowed: b'],
    [typeWith('p: { type: string, distinct: true }'), 'invalid-constraint: p'],
    [typeWith('p: { type: date, derived: { from: [p], javascript: p } }'), 'derivation-cycle: p'],
    [
      typeWith('p: { type: date, renamed_from: r }, q: { type: date, renamed_from: r }'),
      'conflicting-rename: r',
    ],
    [`${typeWith('id: string')}primary_key: di`, 'undefined-name: di'],
    [`${typeWith('id: { type: string, many: true }')}primary_key: id`, 'invalid-key: id'],
    [typeWith('p: string') + childWith('p: integer'), 'conflicting-type: p'],
    [
      typeWith('p: string') + childWith('p: { type: string, ordered: true }'),
      'conflicting-order: p',
    ],
    [
      typeWith('p: { type: integer, max: 5 }') + childWith('p: { type: integer, max: 9 }'),
      'warning widened-constraint: 9',
    ],
    ['object_type: a\nextends: gone\nprimary_key: id', 'undefined-name: gone'],
    ['object_type: a\n---\ninterface: a', 'duplicate-definition: a'],
    ['value_type: v\nbase: text', 'undefined-name: text'],
    [
      'define entity a sub b; entity b sub c; entity c sub a; entity d sub a;',
      'inheritance-cycle: a',
    ],
    ['define entity a; entity b @abstract, sub a;', 'concrete-parent: a'],
    ['define entity a; relation r sub a;', 'wrong-kind: a'],
    ['define attribute a;', 'missing-type: a'],
    ['define attribute a value date; attribute b sub a, value string;', 'conflicting-type: string'],
    [
      'define attribute a value string @values("x"); entity e owns a @values("y");',
      'widened-constraint: "y"',
    ],
    ['define attribute a value string @range(1..2);', 'invalid-value: 1'],
    ['define relation r;', 'missing-role: r'],
    ['define relation r relates x @card(2..1);', 'invalid-cardinality: x'],
    ['define relation r relates x; relation s sub r, relates x;', 'duplicate-definition: x'],
    ['define relation r relates x; relation s sub r, relates y[] as x[];', 'conflicting-order: x'],
    [
      'define relation r relates x; relation s sub r, relates y as x; relation t sub s, relates z as x;',
      'invalid-specialisation: x',
    ],
  ])('reports %j once', (text, finding) => {
    expect(findingsOf(text)).toEqual([finding]);
  });

  it.each([
    ['target: order', 'target: ordr', 'undefined-name: ordr'],
    ['property: state', 'property: stat', 'undefined-name: stat'],
    ['state: $$shipped', 'number: many', 'invalid-value: many'],
    ['state: $$shipped', 'number: $caller', 'conflicting-type: caller'],
    ['source: $buyer', 'source: $buyr', 'undefined-name: buyr'],
    ['source: $buyer', 'source: $this', 'invalid-player: this'],
    ['source: $buyer', 'source: $caller', 'wrong-kind: caller'],
    ['source: $buyer', 'source: buyer', 'invalid-player: buyer'],
    ['      source: $buyer\n', '', 'missing-value: placed'],
    ['roles: [editor]', 'roles: [clerk]', 'warning unknown-audience: ship'],
    ['notify: ana@example.com', 'notify: ana', 'warning unknown-audience: ship'],
    ['- set:\n      state: $$shipped', '- create_object: order', 'missing-value: order'],
    ['- set:\n      state: $$shipped', '- create_object: party', 'not-writable: party'],
    ['email: E-mail', 'emial: E-mail', 'undefined-name: emial'],
    ['email: E-mail', 'initial: E-mail', 'not-writable: initial'],
    ['customer.email]', 'customer.mail]', 'warning undefined-name: mail'],
    ['[match $c isa customer;]', '[match $c isa client;]', 'warning undefined-name: client'],
    ['owner: bo@example.com\n', '', 'warning missing-owner: billing'],
  ])('checks actions, sources and consumers: %j as %j', (right, wrong, finding) => {
    expect(findingsOf(EVERY_KIND['schema.yaml'].replace(right, () => wrong))).toEqual([finding]);
  });

  it('limits the depth of inheritance', () => {
    const chain = Array.from({ length: 1500 }, (_, level) => `entity t${level + 1} sub t${level};`);
    expect(findingsOf(`define entity t0; ${chain.join('\n')}`)).toEqual(['too-deep: t1000']);
  });
});
