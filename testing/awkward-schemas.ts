/** Valid schemas that TypeQL cannot say directly, or that TypeDB would refuse if said plainly. */
export const AWKWARD_SCHEMAS = {
  'clashing names': `
object_type: a
properties: { code: string, a: date, first: boolean, first_: boolean, size: integer }
---
object_type: match
properties: { code: integer, size: { shared: true } }
---
object_type: match_
---
shared_property: size
type: double
---
link_type: has
abstract: true
roles: { in: a, of: match }
---
link_type: end
extends: has
roles: { last: { players: a, specialises: in } }
`,
  'restated properties and players': `
interface: named
properties: { name: { type: string, required: true } }
---
object_type: party
properties: { tags: { type: string, many: true }, age: { type: integer, min: 0 }, id: string, x: date }
---
object_type: person
extends: party
implements: [named]
primary_key: id
properties:
  tags: string
  age: { type: integer, min: 0 }
  x: date
  name: { type: string, sensitivity: restricted }
---
link_type: knows
roles:
  who: [party, person]
  whom:
    players:
      named: { cardinality: 0..2, description: Anything with a name. }
`,
  'constraints that TypeDB refuses': `
value_type: short
base: string
pattern: '^.{0,9}$'
---
shared_property: text
abstract: true
independent: true
type: short
---
shared_property: title
extends: text
independent: true
type: string
pattern: '^.{0,9}$'
---
shared_property: word
extends: text
pattern: '^\\w+$'
---
shared_property: level
type: integer
min: 0
max: 9
---
object_type: a
primary_key: weight
properties:
  weight: double
  height: { type: double, unique: true }
  one: { type: integer, min: 1, max: 1 }
  level: { shared: true, min: 2 }
  title: { shared: true }
  quote: { type: string, pattern: 'a\\"b' }
  quotes: { type: string, pattern: "a\\\\\\"'b" }
annotations: { steward: nobody, __proto__: x }
`,
  'TypeQL 2': `define
name sub attribute, abstract, value string, regex "^\\w+$";
role sub name, value string;
person sub entity, owns role @key, plays friendship:from;
child sub person, owns role @key, plays friendship:from;
friendship sub relation, relates from;
`,
};
