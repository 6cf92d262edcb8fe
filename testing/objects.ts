import { withLiveData } from '@/server/graphs';
import { writeRecords } from './migration';
import type { TestStudio } from './studio';

/** A new Space with records in it, written as `writeRecords` takes them. Returns its name. */
export async function spaceWithRecords(t: TestStudio, schema: string, records: object) {
  const space = await t.space({ 'schema.yaml': schema }, 'experimental');
  await withLiveData(await t.admin.enter(space), ({ connection, graph, snapshot }) =>
    writeRecords(connection.session(graph), snapshot.model, records),
  );
  return space;
}

export const CLINIC_SCHEMA = `interface: named
properties: { name: string }
---
object_type: party
abstract: true
implements: [named]
primary_key: code
properties: { code: integer }
---
object_type: person
extends: party
skos: { concept: true, exact_match: ['https://schema.org/Person'] }
properties:
  age: integer
  balance: decimal
  height: double
  seen: datetime_tz
  tags: { type: string, many: true }
  email: { type: string, unique: true, sensitivity: confidential }
  domain: { type: string, derived: { from: [email], javascript: "email.split('@')[1]" } }
  months: { type: integer, derived: { from: [age], javascript: 'age === null ? null : age * 12' } }
---
object_type: firm
extends: party
---
object_type: ward
implements: [named]
---
link_type: knows
from: person
to: person
properties: { since: integer }
---
link_type: loves
extends: knows
---
link_type: treats
sensitivity: restricted
from: firm
to: person
---
link_type: queue
roles:
  member: { players: person, ordered: true }
  place: ward
---
link_type: audits
from: firm
to: queue
`;

export const CLINIC_RECORDS = {
  ana: {
    $: 'person',
    code: '9007199254740993',
    name: 'Ana',
    age: '30',
    balance: '10.5',
    height: '0.30000000000000004',
    seen: '2026-01-01T12:00:00+09:00',
    tags: ['a', 'b'],
    email: 'ana@one.example',
  },
  bo: {
    $: 'person',
    code: '9007199254740992',
    name: '=Bo()',
    age: '-9223372036854775808',
    balance: '-2',
    seen: '2026-01-01T05:00:00Z',
    tags: ['b'],
    email: 'bo@two.example',
  },
  cy: {
    $: 'person',
    code: '3',
    name: 'Cy',
    age: '9223372036854775807',
    balance: '9.00000000000000000001',
    seen: '2026-01-01T00:00:00 America/Chicago',
  },
  di: { $: 'person', code: '-4', name: '迪', balance: '-10.25' },
  acme: { $: 'firm', code: '50', name: 'Acme' },
  east: { $: 'ward', name: 'East' },
  k1: { $: 'knows', source: ['ana'], target: ['bo'], since: '2020' },
  k2: { $: 'knows', source: ['ana'], target: ['bo'], since: '2021' },
  l1: { $: 'loves', source: ['bo'], target: ['cy'], since: '2019' },
  t1: { $: 'treats', source: ['acme'], target: ['ana'] },
  q1: { $: 'queue', member: ['di', 'cy'], place: ['east'] },
  a1: { $: 'audits', source: ['acme'], target: ['q1'] },
};
