object_type: customer
description: Someone who has bought from us.
sensitivity: internal
extends: party
primary_key: customer_id
properties:
  customer_id: string
  email: { type: email_address, unique: true, sensitivity: confidential }
  birth_date: { type: date, sensitivity: confidential }
  tier: { type: string, values: [standard, silver, gold], default: standard }
  fax: { type: string, status: deprecated, sunset: 2026-06-01 }
---
object_type: address
description: A place that goods or invoices are sent to.
sensitivity: internal
primary_key: address_id
properties:
  address_id: string
  street: { type: string, sensitivity: confidential }
  postcode: string
  city: { type: string, required: true }
---
link_type: lives_at
description: Where a customer has their orders delivered.
from: customer
to: address
cardinality: many_to_one
