consumer: billing
description: Sends invoices and payment reminders.
owner: sample-billing-owner@example.invalid
uses: [customer.email, customer.name, order, payment]
---
consumer: storefront
description: The web shop.
owner: sample-storefront-owner@example.invalid
uses: [product, category, review]
queries:
  - match $p isa product, has title $t, has list_price $price;
