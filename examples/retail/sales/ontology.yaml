ontology: sales
description: Who buys from us, and what they order.
steward: sales@example.com
version: "1.0"
