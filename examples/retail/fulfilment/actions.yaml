action_type: ship_order
description: Records the parcel in which a submitted order leaves a warehouse.
target: order
parameters:
  tracking_code: { type: string, required: true }
  warehouse: { type: warehouse, required: true }
  carrier: { type: string, values: [post, courier], required: true, default: post }
  weight_kg: { type: double, min: 0, display_name: Weight in kg }
criteria:
  - { property: state, equals: submitted, message: Only a submitted order can be shipped. }
edits:
  - create_object: shipment
    as: parcel
    values:
      tracking_code: $tracking_code
      carrier: $carrier
      weight_kg: $weight_kg
      created_at: $now
  - { create_link: shipped_as, from: $this, to: $parcel }
  - { create_link: sent_from, from: $parcel, to: $warehouse }
  - set: { state: shipped }
