/**
 * Model-labelled pairs of object types, each written as `name: property property…`. Some duplicates
 * are told only by meaning, and some distinct pairs look much alike.
 */

export const DUPLICATES = `
customer: customer_id name email tier | client: client_id name email tier
customer: id first_name last_name phone | Customers: id firstName lastName phone
supplier: name vat_number country | vendor: name vat_no country rating
employee: badge hired_on salary manager | staff_member: badge hired_on salary manager
organisation: name legal_form founded | organization: name founded
invoice: number issued_on due_on total | invoice_v2: number issued_on due_on total currency
product: sku title price weight | product_master: sku title price
purchase_order: number buyer ordered_on | PurchaseOrder: number ordered_on
shipment: tracking_code carrier weight | shippment: tracking_code carrier weight
warehouse: code capacity dock_count | depot: code capacity dock_count
address: street postcode city | addr: street zip city
bank_account: iban bic holder currency | account: iban bic holder currency
flight: departs arrives origin destination gate | leg: departs arrives origin destination gate
patient: nhs_number born_on blood_group | patient_record: nhs_number born_on blood_group ward
vehicle: vin plate make mileage | car: vin plate make
department: code head budget | dept: code head budget
film: title released runtime | movie: title released runtime rating
order_line: quantity unit_price discount | line_order: quantity unit_price
contract: signed_on ends_on counterparty | agreement: signed_on ends_on counterparty
sensor: serial firmware installed_on range | probe: serial firmware installed_on range
ticket: subject priority assignee opened_on | issue: subject priority assignee opened_on
hotel: name stars rooms | accommodation: name stars rooms
lecture: title room starts_at | lesson: title room starts_at
payment: amount paid_on method | remittance: sum payment_date channel
kunde: nummer vorname nachname | Kunde: nummer nachname
campaign: budget channel launched_on goal | marketing_campaign: budget channel launched_on goal
category: name parent_code | categories: name
subscription: plan renews_on seats | subscripton: plan renews_on seats trial
policy: premium deductible insured | insurance: premium deductible insured_party
user: login password_hash last_seen | legacy_user: login password_hash`;

export const DISTINCT = `
customer: id name email | supplier: id name email
contact: id name phone | contract: id name signed_on
order: id total placed_on | order_detail: id quantity unit_price
billing_address: street postcode city | shipping_address: street postcode city
country: code name | currency: code name
tag: id name | label: id name
product: sku title price | product_review: rating title text
author: name born_on | editor: name born_on
sales_order: number total ordered_on | purchase_order: number total ordered_on
ipv4_address: value prefix gateway | ipv6_address: value prefix gateway
project: id name description status | task: id name description status
station: code name latitude longitude | airport: code name latitude longitude
account: id balance currency | accountant: id name licence
invoice: number issued_on total | credit_note: number issued_on total
teacher: name email subject | student: name email year
model: name version accuracy | model_card: author licence
store: code city opened_on | story: title text
employee: name badge salary | employer: name vat_number
item: id name | item_group: id name
event: id timestamp type | event_log: id path retention
car: vin plate make mileage colour | truck: vin plate make mileage colour
department: id name code created_at | team: id name code created_at
client: host port user_agent | customer: name email tier
request: method path body | response: status body
delivery: slot driver | deliverable: due_on owner
room: number floor | rook: colour square
manager: id name email phone | engineer: id name email phone
place: name latitude longitude | placement: slot price
bill: title sponsor chamber | invoice: number total due_on
quarter_1: revenue cost margin | quarter_2: revenue cost margin`;
