import { describe, expect, it } from 'vitest';
import { readSchema } from '@/core/read';
import { findingsOf } from '@/testing/findings';
import { filesOf, modelOf } from '@/testing/schema';

const BASE = `define
entity party @abstract, owns name;
entity person sub party, owns age @range(0..150), plays employment:employee;
relation employment, relates employee;
relation gig sub employment, relates worker as employee;
attribute name, value string;
attribute age, value integer @range(0..200);
end;
`;

describe('applyTypeql', () => {
  it('joins statements in any order and from any file', () => {
    const model = modelOf({
      'a.tql': 'define person owns name @card(1); person plays job:holder;',
      'b.tql': 'define person sub party; relation job relates holder; entity party;',
      'c.tql': 'define entity person owns name @regex("a"); attribute name value string;',
    });
    const person = model.objectTypes.get('person');
    expect(person.ancestors).toEqual(['party']);
    expect(person.properties.get('name')).toMatchObject({
      cardinality: { min: 1, max: 1 },
      domain: { base: 'string', patterns: ['a'] },
    });
    expect(model.linkTypes.get('job').roles.get('holder').players).toMatchObject([
      { name: 'person' },
    ]);
  });

  it('applies changes in the order of their files, after what they change', () => {
    const model = modelOf({
      '10-again.tql': 'redefine person owns age @range(2..3);',
      '2-first.tql': 'redefine person owns age @range(1..2); end; undefine name;',
      'schema.tql': BASE,
    });
    expect([...model.objectTypes.get('person').properties.values()]).toMatchObject([
      { name: 'age', domain: { min: '2', max: '3' } },
    ]);
  });

  it('renames types and roles everywhere, and records the former name', () => {
    const model = modelOf(
      `${BASE} redefine employment:employee label staff; party label actor; age label years;`,
    );
    expect(model.objectTypes.get('actor').declaration.renamedFrom.name).toBe('party');
    expect(model.objectTypes.get('person').ancestors).toEqual(['actor']);
    expect(model.objectTypes.get('person').properties.has('years')).toBe(true);
    expect(model.linkTypes.get('employment').roles.get('staff')).toMatchObject({
      players: [{ name: 'person' }],
      declaration: { renamedFrom: { name: 'employee' } },
    });
    expect(model.linkTypes.get('gig').roles.get('worker').specialises).toEqual(['staff']);
  });

  it('adds to YAML elements without changing the cached files', () => {
    const [yaml, typeql] = filesOf({
      'a.yaml': 'object_type: customer\n---\nlink_type: knows\nfrom: customer\nto: customer\n',
      'b.tql':
        'define attribute tag value string; customer owns tag; entity shop plays knows:target;',
    });
    const cache = new WeakMap();
    const { model } = readSchema([yaml, typeql], { cache });
    expect(model.objectTypes.get('customer').properties.has('tag')).toBe(true);
    expect(model.linkTypes.get('knows').roles.get('target').players).toHaveLength(2);
    const alone = readSchema([yaml], { cache }).model;
    expect(alone.objectTypes.get('customer').properties.size).toBe(0);
    expect(alone.linkTypes.get('knows').roles.get('target').players).toHaveLength(1);
  });

  it('refuses to define or change a YAML element again', () => {
    const files = { 'a.yaml': 'object_type: a', 'b.tql': 'define entity a; end; undefine a;' };
    expect(findingsOf(files)).toEqual(['duplicate-definition: a', 'duplicate-definition: a']);
  });

  it.each([
    ['define dog owns name; entity cat sub dog;', 'undefined-name: dog'],
    ['define attribute person;', 'duplicate-definition: person'],
    ['define person relates x;', 'wrong-kind: relates x'],
    ['define person owns age @range(1..2);', 'conflicting-definition: @range(1..2)'],
    ['define party owns name[];', 'conflicting-definition: owns name[]'],
    ['define party owns name @key @card(1);', 'conflicting-definition: @card(1)'],
    ['define name @regex("a");', 'misplaced-annotation: @regex("a")'],
    ['define person owns name;', 'redundant-definition: owns name'],
    ['define party owns age @range(0..200);', 'redundant-definition: @range(0..200)'],
    ['define gig owns age @range(1..);', 'widened-constraint: @range(1..)'],
    ['define gig owns age @range(1..1);', 'invalid-constraint: @range(1..1)'],
    ['define attribute w value double; party owns w @key;', 'invalid-key: @key'],
    ['define attribute w value long;', 'warning foreign-value-type: long'],
    ['undefine owns name from person;', 'nothing-to-change: owns name'],
    ['undefine @key from party owns name;', 'nothing-to-change: @key'],
    ['undefine party; person;', 'type-in-use: party'],
    ['redefine party owns name;', 'nothing-to-change: party owns name;'],
    ['redefine party owns name[]; name value date;', 'too-many-changes: value date'],
    ['redefine party label person;', 'duplicate-definition: person'],
  ])('refuses %s as TypeDB does', (query, finding) => {
    expect(findingsOf(BASE + query)).toEqual([finding]);
  });
});
