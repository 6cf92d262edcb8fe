import { describe, expect, it } from 'vitest';
import { EXACTLY_ONE, UNBOUNDED } from '@/core/model';
import { emitTypeql } from '@/core/typeql';
import { findingsOf } from '@/testing/findings';
import { modelOf } from '@/testing/schema';

const TYPEQL_2 = `define
child sub person, owns nickname as name;
person sub entity, abstract, owns name @key, owns age, plays friendship:friend;
nickname sub name;
name sub attribute, abstract, value string, regex "^\\w+$", owns age, plays friendship:friend;
age sub attribute, value long;
friendship sub relation, relates friend;
rule symmetry: when { (friend: $a, friend: $b) isa friendship; $a has age > 3; }
  then { (friend: $b, friend: $a) isa friendship; };
`;

describe('TypeQL 2 and Graql', () => {
  it('inherits kinds, and keeps the unbounded defaults', () => {
    const model = modelOf(TYPEQL_2);
    const { properties } = model.objectTypes.get('child');
    expect(properties.get('age')).toMatchObject({
      cardinality: UNBOUNDED,
      domain: { base: 'integer' },
    });
    expect(properties.get('nickname')).toMatchObject({
      cardinality: EXACTLY_ONE,
      domain: { patterns: ['^\\w+$'] },
    });
    expect(model.linkTypes.get('friendship').roles.get('friend').cardinality).toEqual(UNBOUNDED);
    expect(model.schema.elements.rule.get('symmetry').code.text).toMatch(/^when \{[^]*\}$/);
  });

  it('lists all that needs a person', () => {
    expect(findingsOf(TYPEQL_2)).toEqual(
      ['owns nickname as name', 'owns age', 'plays friendship:friend', 'symmetry'].map(
        (text) => `warning manual-upgrade: ${text}`,
      ),
    );
  });

  it('lets a Graql player play its role in every relation that has it', () => {
    const model = modelOf(`define
      born sub attribute, datatype date;
      person sub entity, key born, plays member;
      club sub relation, relates member;
      band sub relationship, relates member;
      choir sub band, relates member;
    `);
    const players = [...model.linkTypes.values()].map(
      (link) => link.roles.get('member').players[0].name,
    );
    expect(players).toEqual(['person', 'person', 'person']);
    expect(model.objectTypes.get('person').keys).toEqual([['born']]);
    expect(model.sharedProperties.get('born').domain.base).toBe('datetime');
  });

  it('reads early Graql: no commas, quoted names, bare rules, and roles from other relations', () => {
    const text = `define
      "name" sub attribute datatype string;
      person sub entity has "name" plays employee;
      membership sub relationship relates member;
      employment sub relationship relates employee as member;
      naming when { $p isa person; }, then { $p has name "x"; };
    `;
    const model = modelOf(text);
    expect(model.objectTypes.get('person').properties.get('name').domain.base).toBe('string');
    expect(model.linkTypes.get('employment').roles.get('employee').players).toHaveLength(1);
    expect(findingsOf(text)).toEqual([
      'warning manual-upgrade: member',
      'warning manual-upgrade: naming',
    ]);
    expect(findingsOf('define name sub attribute value string;')).toEqual(['syntax-error: e']);
  });

  it('keeps an abstract type below a concrete one, in a comment once it is TypeQL 3', () => {
    const model = modelOf('define a sub entity; b sub a, abstract; c sub b, abstract; d sub c;');
    const { text, notes } = emitTypeql(model);
    const abstract = [...modelOf(text).objectTypes.values()].filter((type) => type.abstract);
    expect(abstract.map(({ name }) => name)).toEqual(['b', 'c']);
    expect(notes).toHaveLength(2);
    expect(emitTypeql(model, { standalone: true }).text).not.toContain('abstract');
  });

  it('reads a file that shows no dialect as its neighbours are read', () => {
    const model = modelOf({
      'a.tql': TYPEQL_2,
      'b.tql':
        'define friendship owns age; adult sub person; undefine person owns age; rule symmetry;',
    });
    expect(model.linkTypes.get('friendship').properties.get('age').cardinality).toEqual(UNBOUNDED);
    expect([...model.objectTypes.get('adult').properties.keys()]).toEqual(['name']);
    expect(model.schema.elements.rule.size).toBe(0);
  });

  it('reports an undefined parent once', () => {
    const text = 'define a sub entity, owns c; c sub b; b sub nothing;';
    expect(findingsOf(text)).toEqual(['undefined-name: nothing']);
  });
});
