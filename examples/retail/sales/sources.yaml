source: shop_orders
description: The web shop's weekly export of orders.
type: order
interval: P7D
columns:
  order_number: Order no
  state: Status
  total: Total
  created_at: Ordered at
---
source: shop_order_customers
description: Who placed each order, from the same export.
type: placed
interval: P7D
players:
  source: { type: customer, by: customer_id, column: Customer }
  target: { type: order, by: order_number, column: Order no }
