object_type: order
description: A customer's request for goods, from basket to delivery.
sensitivity: internal
implements: [auditable]
primary_key: order_number
properties:
  order_number: string
  state:
    type: string
    values: [draft, submitted, shipped, cancelled]
    required: true
    default: draft
  total: money
---
object_type: payment
description: Money received for an order.
sensitivity: internal
implements: [auditable]
primary_key: payment_id
properties:
  payment_id: string
  amount: { type: money, required: true }
  method: { type: string, values: [card, transfer, voucher] }
  card_last_four: { type: string, sensitivity: restricted }
---
object_type: promotion
properties:
  code: { type: string, unique: true }
  percent_off: { type: integer, min: 1, max: 90 }
  ends_on: date
---
link_type: placed
description: The customer who made an order.
from: customer
to: order
cardinality: one_to_many
---
link_type: paid_by
description: The payments made for an order.
from: order
to: payment
cardinality: one_to_many
---
link_type: order_line
description: One product in an order, and the promotion that it was bought under.
roles:
  order: { players: order, required: true }
  product: { players: product, required: true }
  promotion: promotion
properties:
  quantity: { type: integer, required: true, min: 1 }
  unit_price: money
---
object_type: promotion_v2
description: A discount for the web shop.
sensitivity: internal
primary_key: code
properties:
  code: string
  percent_off: { type: integer, min: 1, max: 90 }
  ends_on: date
