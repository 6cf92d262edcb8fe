object_type: supplier
description: A company that we buy goods from.
sensitivity: internal
extends: party
primary_key: supplier_id
properties:
  supplier_id: string
  lead_time_days: { type: integer, min: 0 }
---
object_type: site
description: A building of ours that holds stock.
sensitivity: internal
abstract: true
primary_key: site_code
properties:
  site_code: string
  city: string
  location: geo_point
---
object_type: warehouse
description: A site that ships orders.
extends: site
properties:
  pallet_places: { type: integer, min: 0 }
---
object_type: store
description: A site that customers walk into.
extends: site
properties:
  opened_on: date
---
object_type: shipment
description: A parcel on its way to a customer.
sensitivity: internal
implements: [auditable]
primary_key: tracking_code
properties:
  tracking_code: string
  carrier: { type: string, values: [post, courier] }
  weight_kg: { type: double, min: 0, max: 30 }
---
link_type: supplies
description: What we can order from a supplier.
from: supplier
to: product
cardinality: many_to_many
---
link_type: stocks
description: How much of a product a site holds.
from: site
to: product
cardinality: many_to_many
properties:
  on_hand: { type: integer, required: true, min: 0 }
---
link_type: shipped_as
description: The parcels that an order was sent in.
from: order
to: shipment
cardinality: one_to_many
---
link_type: sent_from
description: The warehouse that packed a parcel.
from: shipment
to: warehouse
cardinality: many_to_one
