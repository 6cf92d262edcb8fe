value_type: email_address
description: An address that mail can be sent to.
steward: data-office@example.com
base: string
pattern: '^[^@\s]+@[^@\s]+$'
---
value_type: money
description: An amount in euros.
steward: data-office@example.com
base: decimal
min: 0
---
shared_property: created_at
description: When the record was first written.
steward: data-office@example.com
type: datetime
---
interface: auditable
description: Keeps when it was created.
steward: data-office@example.com
properties:
  created_at: { shared: true }
---
object_type: party
description: A person or company that we deal with.
steward: data-office@example.com
sensitivity: internal
abstract: true
implements: [auditable]
properties:
  name: { type: string, required: true }
  country: { type: string, pattern: '^[A-Z]{2}$', description: An ISO 3166 code. }
