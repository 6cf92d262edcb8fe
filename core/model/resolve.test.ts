import { describe, expect, it } from 'vitest';
import { readSchema } from '@/core/read';
import { filesOf, modelOf } from '@/testing/schema';
import { EXACTLY_ONE } from './cardinality';
import { subtypesOf } from './effective';

const model = modelOf(`
value_type: code
base: string
pattern: ^a
---
shared_property: tag
type: code
sensitivity: confidential
---
interface: dated
properties: { since: date }
---
object_type: person
extends: party
properties:
  age: { type: integer, max: 99, required: true }
  tag: { shared: true, pattern: z$, sensitivity: public }
---
object_type: party
implements: [dated]
primary_key: id
properties: { id: string, age: { type: integer, min: 0, max: 150 } }
`);
const [party, person] = ['party', 'person'].map((name) => model.objectTypes.get(name));

describe('resolveModel', () => {
  it('hands down properties, interfaces and keys', () => {
    expect([...person.properties.keys()]).toEqual(['since', 'id', 'age', 'tag']);
    expect(person.properties.get('id')).toBe(party.properties.get('id'));
    expect(person.properties.get('id')).toMatchObject({ cardinality: EXACTLY_ONE, unique: true });
    expect(person.keys).toEqual([['id']]);
    expect(subtypesOf(model, 'dated').map(({ name }) => name)).toEqual(['party', 'person']);
  });

  it('intersects every constraint on the way to a property', () => {
    expect(person.properties.get('age')).toMatchObject({
      domain: { min: '0', max: '99' },
      cardinality: EXACTLY_ONE,
    });
    expect(person.properties.get('tag').domain).toMatchObject({
      typeName: 'code',
      patterns: ['^a', 'z$'],
    });
  });

  it('never lets an owner lower the sensitivity of a shared property', () => {
    expect(person.properties.get('tag').metadata.sensitivity).toBe('confidential');
  });

  it('replaces a specialised role', () => {
    const { linkTypes } = modelOf(`define relation a relates x, relates y;
      relation b sub a, relates x1 as x; relation c sub b, relates x2 as x1;`);
    expect([...linkTypes.get('c').roles.values()]).toMatchObject([
      { name: 'y', declaredOn: 'a' },
      { name: 'x2', specialises: ['x1', 'x'] },
    ]);
  });

  it('cuts a cycle of parents', () => {
    const cyclic = readSchema(filesOf('define entity a sub b; entity b sub a;')).model;
    expect(subtypesOf(cyclic, 'b').map(({ name }) => name)).toEqual(['b', 'a']);
  });
});
