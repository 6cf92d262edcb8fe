import { describe, expect, it } from 'vitest';
import { EXACTLY_ONE, UNBOUNDED } from '@/core/model';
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
