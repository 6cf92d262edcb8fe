ontology: fulfilment
description: How goods reach the customer.
steward: fulfilment@example.com
version: "1.0"
