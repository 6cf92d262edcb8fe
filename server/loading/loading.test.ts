import { describe, expect, it } from 'vitest';
import { readSchema } from '@/core/read';
import { loadingSpace } from '@/testing/loading';

const SCHEMA = `object_type: party
abstract: true
primary_key: code
properties:
  code: string
---
object_type: company
extends: party
---
object_type: person
extends: party
properties:
  name: { type: string, required: true }
  email: { type: string, unique: true, pattern: '@' }
  age: { type: integer, min: 0 }
  tier: { type: string, values: [gold, plain], default: plain }
  tags: { type: string, many: true }
---
object_type: fact
properties: { big: integer, price: decimal, ratio: double, day: date, flag: boolean, zip: string }
---
object_type: seat
primary_key: [hall, number]
properties: { hall: string, number: integer }
---
link_type: employs
from: company
to: person
cardinality: one_to_many
properties: { pay: integer }
---
link_type: called
from: person
to: person
properties: { seconds: integer }
---
link_type: booking
roles:
  guest: { players: person, many: true, required: true }
  seat: { players: seat, required: true }
properties:
  reference: { type: string, unique: true }
---
source: staff
type: employs
columns: { pay: Salary }
players:
  source: { type: company, by: code, column: Employer }
  target: { type: person, by: email, column: Mail }
---
source: people
type: person
columns:
  code: Id
  name: Who
  email: Mail
`;
const PEOPLE = 'code,name,email\n1,Ann,a@x\n2,Bo,b@x\n3,Cy,c@x\n';
const counts = ({ created, updated, unchanged, rejected }) => [
  created,
  updated,
  unchanged,
  rejected,
];
const places = ({ rejects }) => rejects.map(({ line, column }) => `${line} ${column}`);

describe('objects', () => {
  it('rejects each bad row with its line and column, and loads the rest once', async () => {
    const { load, read, t, space } = await loadingSpace(SCHEMA);
    await load('company', 'code\nacme\n');
    const file = [
      'Code,Name,E-Mail,Age,Tier,Tags,Notes',
      '007,Ann,a@x,30,,a;b,',
      '2,,b@x,,,,',
      '3,Cy,a@x,,,,',
      '4,Di,nowhere,,,,',
      '5,Ed,,-1,,,',
      '6,Flo,,,tin,,',
      ',Gil,,,,,',
      'acme,Hal,,,,,',
      '8,"Ida,,,,,',
      '9,=Jo,,x,,,',
      '10,Kim,,,gold,,',
    ].join('\n');
    const first = await load('person', file);
    expect(counts(first)).toEqual([2, 0, 0, 9]);
    expect(places(first)).toEqual([
      '3 Name',
      '4 E-Mail',
      '5 E-Mail',
      '6 Age',
      '7 Tier',
      '8 Code',
      '9 Code',
      '10 ',
      '11 Age',
    ]);
    expect(first.ignoredColumns).toEqual(['Notes']);
    expect(counts(await load('person', file))).toEqual([0, 0, 2, 9]);
    expect(
      await read(
        'MATCH (n:ObjType_person) RETURN n.code AS code, n.tier AS tier, n.tags AS tags ORDER BY code',
      ),
    ).toEqual([
      { code: '007', tier: 'plain', tags: ['a', 'b'] },
      { code: '10', tier: 'gold', tags: null },
    ]);

    const download = ({ token }) =>
      fetch(`${t.url}/api/spaces/${space}/loads/${first.id}/rejects`, {
        headers: { authorization: `Bearer ${token}` },
      });
    const text = await (await download(t.admin)).text();
    expect(text).toMatch(/^line,column,cause,Code,Name/);
    expect(text).toContain(",9,'=Jo,");
    expect((await download(await t.person(space, 'editor'))).status).toBe(403);
  });

  it('updates by key, and adds values in append mode', async () => {
    const { load, read } = await loadingSpace(SCHEMA);
    await load('person', 'code,name,email,tags\n1,Ann,a@x,red\n');
    expect(counts(await load('person', 'code,age\n1,40\n2,50\n'))).toEqual([0, 1, 0, 1]);
    expect(places(await load('person', 'code,name,email\n,Bo,a@x\n'))).toEqual(['2 code']);
    const more = 'email,tags\na@x,blue|red\nz@x,blue\n';
    const append = { mode: 'append', options: { match: 'email' } };
    expect(counts(await load('person', more, append))).toEqual([0, 1, 0, 1]);
    expect(counts(await load('person', more, append))).toEqual([0, 0, 1, 1]);
    expect(
      await read('MATCH (n:ObjType_person) RETURN n.name AS name, n.age AS age, n.tags AS tags'),
    ).toEqual([{ name: 'Ann', age: 40, tags: ['red', 'blue'] }]);
  });

  it('keeps values exactly, however they are spelled, and knows keyless rows again', async () => {
    const { load, read } = await loadingSpace(SCHEMA);
    const clean =
      'big,price,ratio,day,flag,zip\n9223372036854775807,1234.567890123456789,0.30000000000000004,2026-04-13,true,00501\n';
    const saved =
      'Export\n\nBIG;Price;Ratio;Day;Flag;Zip\n9223372036854775807;1.234,567890123456789;0,30000000000000004;13/04/2026;Y;00501\n;;;;;\n';
    const json =
      '[{"big":9223372036854775807,"price":1234.567890123456789,"ratio":0.30000000000000004,"day":"13 Apr 2026","flag":true,"zip":"00501"}]';
    expect(counts(await load('fact', clean))).toEqual([1, 0, 0, 0]);
    expect(counts(await load('fact', Buffer.from(`\uFEFF${saved}`, 'utf16le')))).toEqual([
      0, 0, 1, 0,
    ]);
    expect(counts(await load('fact', json))).toEqual([0, 0, 1, 0]);
    expect(
      await read('MATCH (n:ObjType_fact) RETURN n.big AS big, n.price AS price, n.zip AS zip'),
    ).toEqual([{ big: 9223372036854775807n, price: '1234.567890123456789', zip: '00501' }]);
  });

  it('names the option where a file is ambiguous, before it writes', async () => {
    const { load, read } = await loadingSpace(SCHEMA);
    const dates = 'zip,day\n1,2026-01-01\n2,03/04/2026\n';
    await expect(load('fact', dates)).rejects.toThrow(/Line 3.*03\/04\/2026.*--date-order/);
    await expect(load('fact', 'zip;price\n1;1.234\n')).rejects.toThrow('--decimal');
    await expect(load('fact', 'zip,price\n1,1.234\n2,"1,5"\n')).rejects.toThrow('--decimal');
    await expect(load('person', 'name\nAnn\n')).rejects.toThrow('key');
    await load('fact', dates, { options: { date_order: 'mdy' } });
    await load('fact', 'zip,day\n3,03/04/2026\n4,13/04/2026\n');
    const days = await read('MATCH (n:ObjType_fact) RETURN n.day AS day ORDER BY n.zip');
    expect(days.map(({ day }) => day)).toEqual([
      '2026-01-01',
      '2026-03-04',
      '2026-04-03',
      '2026-04-13',
    ]);
  });
});

describe('links', () => {
  it('keeps to cardinality, and to one link for the same row', async () => {
    const { load, read } = await loadingSpace(SCHEMA);
    await load('person', PEOPLE);
    await load('company', 'code\nacme\nzeta\n');
    const jobs = 'company,person,pay\nacme,1,10\nzeta,1,20\nacme,9,30\nzeta,2,\n';
    expect(places(await load('employs', jobs))).toEqual(['3 person', '4 person']);
    expect(counts(await load('employs', jobs))).toEqual([0, 0, 2, 2]);
    expect(counts(await load('employs', 'company,person,pay\nacme,1,11\n'))).toEqual([0, 1, 0, 0]);

    const calls = 'from,to,seconds\n1,2,5\n1,2,6\n2,1,5\n1,1,\n';
    expect(counts(await load('called', calls))).toEqual([4, 0, 0, 0]);
    expect(counts(await load('called', calls))).toEqual([0, 0, 4, 0]);
    const byEnds = { options: { match: 'source,target' } };
    expect(counts(await load('called', 'from,to,seconds\n2,1,7\n1,2,7\n', byEnds))).toEqual([
      0, 1, 0, 1,
    ]);
    expect(await read('MATCH ()-[e:LINK_CALLED]->() RETURN sum(e.seconds) AS all')).toEqual([
      { all: 18 },
    ]);
  });

  it('finds listed players, and players with a key of two parts', async () => {
    const { load, read } = await loadingSpace(SCHEMA);
    await load('person', PEOPLE);
    await load('seat', 'hall,number\nA,1\nA,2\nB,1\n');
    const bookings =
      'guest email,hall,number,reference\na@x;b@x,A,2,\nc@x,B,1,r1\na@x,A,1,r1\n,A,1,\nc@x,B,2,\n';
    expect(places(await load('booking', bookings))).toEqual([
      '4 guest email',
      '5 guest email',
      '6 hall',
    ]);
    expect(counts(await load('booking', bookings))).toEqual([0, 0, 2, 3]);
    const guests =
      'MATCH (:ObjType_seat {number: 2})<-[:ROLE_seat]-()-[:ROLE_guest]->(p) RETURN p.name AS name ORDER BY name';
    expect(await read(guests)).toEqual([{ name: 'Ann' }, { name: 'Bo' }]);
  });
});

describe('a load', () => {
  it('reads XML attributes, and nested and repeated children', async () => {
    const { load, read } = await loadingSpace(SCHEMA);
    const xml =
      '<all><person code="1"><about><name>Ann</name></about><tag>a</tag><tag>b</tag></person></all>';
    expect(counts(await load('person', xml))).toEqual([1, 0, 0, 0]);
    expect(await read('MATCH (n:ObjType_person) RETURN n.name AS name, n.tags AS tags')).toEqual([
      { name: 'Ann', tags: ['a', 'b'] },
    ]);
  });

  it('warns of an unknown option in a source', () => {
    const text = `${SCHEMA}options: { date_ordre: dmy }\n`;
    const { diagnostics } = readSchema([{ path: 'a.yaml', text }]);
    expect(diagnostics.find(({ code }) => code === 'load-option').message).toContain(
      '`date_order`',
    );
  });

  it('takes sources in dependency order, in a dry run too', async () => {
    const { api, space, load, upload, finished, read, t } = await loadingSpace(SCHEMA);
    await load('company', 'code\nacme\n');
    const files = [
      { source: 'staff', upload: await upload('employer,mail,salary\nacme,a@x,1\nacme,z@x,1\n') },
      { source: 'people', upload: await upload('Id,Who,Mail\n1,Ann,a@x\n') },
    ];
    for (const isDryRun of [true, false]) {
      const loads = await finished(
        (await api.loads.start.mutate({ space, files, isDryRun })).group,
      );
      expect(loads.map(({ source, created, rejected }) => [source, created, rejected])).toEqual([
        ['people', 1, 0],
        ['staff', 1, 1],
      ]);
      expect(await read('MATCH (n:ObjType_person) RETURN count(n) AS count')).toEqual([
        { count: isDryRun ? 0 : 1 },
      ]);
    }
    expect((await api.loads.list.query({ space })).map(({ type }) => type)).toEqual([
      'employs',
      'person',
      'company',
    ]);
    const { id: spaceId } = (await t.admin.enter(space)).space;
    expect(await t.studio.db.auditEntry.count({ where: { spaceId, action: 'load.done' } })).toBe(3);
  });

  it('goes on from where it was cancelled', async () => {
    const { api, space, upload, finished, read } = await loadingSpace(SCHEMA);
    const rows = Array.from(
      { length: 12_000 },
      (_, at) => `${at % 1000 ? at : 'x'},some padding to fill the line`,
    );
    const files = [{ type: 'fact', upload: await upload(`big,zip\n${rows.join('\n')}`) }];
    const { group } = await api.loads.start.mutate({ space, files });
    await api.loads.cancel.mutate({ space, group });
    if ((await finished(group))[0].state === 'cancelled')
      await api.loads.resume.mutate({ space, group });
    const [load] = await finished(group);
    expect([load.state, load.loaded, load.rejects.length]).toEqual(['done', 11_988, 12]);
    expect(await read('MATCH (n:ObjType_fact) RETURN count(n) AS count')).toEqual([
      { count: 11_988 },
    ]);
  });

  it('saves its mapping as a source on a branch', async () => {
    const { api, space, upload } = await loadingSpace(SCHEMA);
    const { mapping } = await api.loads.preview.query({
      space,
      upload: await upload('Company;Person;PAY\na;1;2\n', 'employs.csv'),
    });
    const saved = { space, name: 'payroll', branch: 'add-payroll', mapping };
    const { path } = await api.loads.saveSource.mutate(saved);
    const { files } = await api.branches.files.query({ space, branch: 'add-payroll' });
    expect(files.find((file) => file.path === path).text).toMatch(
      /source: payroll[^]*pay: PAY[^]*column: Company/,
    );
    await expect(api.loads.saveSource.mutate(saved)).rejects.toThrow('already');
  });
});
