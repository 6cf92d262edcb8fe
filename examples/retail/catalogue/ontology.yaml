ontology: catalogue
description: What we sell.
steward: catalogue@example.com
version: "1.0"
