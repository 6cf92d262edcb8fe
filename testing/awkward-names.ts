/** A valid schema whose names and descriptions would break code that is generated carelessly. */
export const AWKWARD_NAMES = String.raw`
object_type: class
description: "Ends a comment */ and a docstring \"\"\" or ''' \\ with ${'`${x}`'}\n+build ignore\n\\N \0 \uFEFF \u2028 \""
primary_key: id
implements: [interface]
annotations: { __proto__: "a \"quoted\"\n\uFEFF value" }
properties:
  id: string
  class: { type: string, description: "*/ \"\"\" \\" }
  yield: { type: double, status: deprecated }
  type: { type: string, values: [a-b, a_b, "", "*/", "1", 新] }
  date: date
  datetime: datetime
  decimal: decimal
  zoned: datetime_tz
  first-name: string
  first_name: string
  firstName: string
  str: string
  list: { type: integer, many: true }
  property: boolean
  self: json
  raw: geo_point
  constructor: string
  __proto__: string
  _: duration
  2fa: boolean
  名前: string
  नाम: string
  नम: string
  ﬁle: string
  file: string
  user_id: integer
  api_urls: { type: string, many: true }
  marshal_json: string
  home: None
---
object_type: class_properties
---
object_type: class_out
extends: class
properties: { list: integer }
---
object_type: Promise
---
object_type: date
abstract: true
---
object_type: object
extends: date
---
object_type: eom_client
---
object_type: promise
---
object_type: name
---
object_type: __proto__
---
object_type: 顧客
properties:
  状態: { type: string, values: [有効, 無効] }
  顧客状態: string
  顧客: string
  次: { type: string, values: [一] }
---
struct: None
fields:
  from: { type: string, required: true }
  at: date
---
interface: interface
---
interface: unimplemented
---
link_type: import
from: class
to: 顧客
properties: { players: string }
---
link_type: for
roles:
  in: [interface, import]
  def: { players: object, many: true }
  raw: unimplemented
---
action_type: return
description: '"""*/'
target: class
parameters:
  class: { type: string, required: true, description: 'Ends with a quote"' }
  first-name: string
  first_name: string
  self: json
  date: date
  decimal: decimal
  user_id: integer
  target: 顧客
  constructor: string
  idempotency_key: { type: string, default: x }
edits:
  - set: { class: $class, first-name: $first-name, date: $date, decimal: $decimal, user_id: $user_id }
---
action_type: constructor
target: interface
edits:
  - delete_object: $this
`;
