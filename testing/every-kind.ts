/** A valid schema that uses every kind of element, written as the YAML printers write it. */
export const EVERY_KIND = {
  'eom.yaml': `format: 1
tier: core
naming:
  conventions:
    object_type: snake_case
  reserved_prefixes: [tbl_]
approvals: { breaking: { stewards: 1, architects: 2 } }
masking: { from: restricted }
`,
  'ontology.yaml': `ontology: shop
version: "1.10"
steward: ana@example.com
`,
  'schema.yaml': `object_type: party
abstract: true
---
object_type: customer
display_name: Customer
description: |-
  Someone who has bought from us.

  Or is about to.
steward: ana@example.com
sensitivity: internal
status: deprecated
sunset: 2027-06-01
skos: { concept: true, exact_match: ["https://schema.org/Person"] }
annotations:
  system: crm
extends: party
implements: [auditable]
primary_key: customer_id
properties:
  customer_id: string
  email: { type: email_address, required: true, unique: true, sensitivity: confidential }
  age: { type: integer, min: 0, max: 150 }
  country: { type: string, values: ["NO", "007", "null"], default: "NO" }
  tags: { type: string, many: true }
  phones: { type: string, cardinality: 0..3 }
  visits: { type: date, ordered: true, distinct: true }
  home: address
  full_name: { type: string, renamed_from: name }
  initial: { type: string, derived: { from: [full_name], javascript: "full_name[0]" } }
  tier:
    type: string
    value_map:
      bronze: silver
---
object_type: order
primary_key: [shop, number]
properties:
  shop: string
  number: integer
  state: string
---
link_type: placed
from: customer
to: order
cardinality: one_to_many
---
link_type: referral
roles:
  referrer: { players: customer, required: true }
  referred: [customer, order]
  cause:
    players:
      placed: { cardinality: 0..2 }
properties:
  created_at: { shared: true }
---
shared_property: created_at
type: datetime
---
value_type: email_address
base: string
pattern: '^[^@]+@[^@]+\\.\\w+$'
---
struct: address
fields:
  city: { type: string, required: true }
  street: string
---
interface: auditable
properties:
  created_at: { shared: true }
---
function: adults
typeql: |-
  fun adults() -> { customer }:
    match $c isa customer, has age >= 18;
    return { $c };
---
action_type: ship
target: order
parameters:
  buyer: { type: customer, required: true }
criteria:
  - { property: state, in: [open, paid], message: It has been shipped. }
  - { property: shop, present: true }
rules: [RETURN true]
edits:
  - set:
      state: $$shipped
  - create_link: placed
    players:
      source: $buyer
      target: $this
required_roles: [editor]
side_effects:
  - { notify: ana@example.com, message: Shipped. }
---
source: crm
type: customer
format: csv
interval: P1D
options:
  date_order: dmy
columns:
  customer_id: Id
  email: E-mail
  tags: { column: Tags, separator: ";" }
---
consumer: billing
owner: bo@example.com
uses: [order, customer.email]
queries: [match $c isa customer;]
---
migration_step: trim_names
stores: [falkordb]
phase: after
up: RETURN 1
down: RETURN 0
`,
};
