action_type: submit_order
description: Turns a draft into an order that the warehouse will ship.
target: order
criteria:
  - { property: state, equals: draft, message: Only a draft can be submitted. }
rules:
  - cypher: MATCH (this)<-[:ROLE_order]-(line:LinkType_order_line) RETURN count(line) > 0
    message: An order needs at least one line.
edits:
  - set: { state: submitted }
---
action_type: cancel_order
description: Stops an order that has not been shipped.
target: order
parameters:
  reason: { type: string, required: true, description: It is kept in the action log. }
criteria:
  - property: state
    in: [draft, submitted]
    message: Only a draft or a submitted order can be cancelled.
edits:
  - set: { state: cancelled }
required_roles: [steward]
side_effects:
  - { notify: steward, message: An order was cancelled. Check whether a refund is due. }
