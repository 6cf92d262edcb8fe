import path from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder } from '@/testing/cli';
import { modelOf } from '@/testing/schema';
import { planLoad } from './plan';
import { rowReader } from './write/cells';

const model = modelOf(`object_type: party
abstract: true
primary_key: party_id
properties: { party_id: string }
---
object_type: person
extends: party
properties:
  name: string
  title: string
  born: date
  extra: json
  tags: { type: string, many: true }
  marks: { type: integer, many: true }
---
link_type: knows
from: person
to: person
---
link_type: friendship
roles: { friend: { players: person, many: true } }
---
object_type: firm
primary_key: id
properties: { id: integer }
---
link_type: job
roles: { employee: { players: person }, employer: { players: firm } }
---
source: renames
type: person
columns: { name: Who }
---
source: exact
type: person
options: { other_columns: ignore }
columns: { party_id: Key }
`);

async function plan(text, request) {
  const file = { path: path.join(tempFolder({ file: text }), 'file'), name: 'file' };
  return planLoad(model, file, request);
}

async function rowsOf(text, request = { type: 'person' }) {
  const { mapping, sample, problems } = await plan(text, request);
  if (problems[0]) throw new Error(problems[0].message);
  return sample.map(rowReader(model, mapping)).map(({ values }) => Object.fromEntries(values));
}

it('matches by name what a source does not name, unless it says otherwise', async () => {
  const text = 'Key,party_id,Who,title,Rank\n1,2,Ann,Dr,Major\n';
  expect(await rowsOf(text, { source: 'renames' })).toEqual([
    { party_id: '2', name: 'Ann', title: 'Dr' },
  ]);
  expect(await rowsOf(text, { source: 'exact' })).toEqual([{ party_id: '1' }]);
  const columns = [{ property: 'title', column: 'Rank' }];
  expect(await rowsOf(text, { source: 'exact', columns })).toEqual([
    { party_id: '1', title: 'Major' },
  ]);
});

it.each([
  'from_person,to_person',
  'from_person_id,to_person_id',
  'person1,person2',
  'person_a_id,person_b_id',
  'party_id_1,party_id_2',
  'src,dst',
])('finds the ends of a link in %s', async (header) => {
  const [from, to] = header.split(',');
  const { mapping } = await plan(`${to},${from}\n1,2\n`, { type: 'knows' });
  expect(mapping.players.map(({ by }) => by[0].column)).toEqual([from, to]);
});

it.each([
  ['friendship', 'friend1,friend2,friend_3', 'friend1,friend2,friend_3'],
  ['friendship', 'to,from', 'from,to'],
  ['job', 'id,employee,employer', 'employee,employer'],
  ['job', '_id,_type,employee', 'employee'],
])('finds the players of a %s in %s', async (type, header, columns) => {
  const { mapping } = await plan(`${header}\n`, { type });
  expect(mapping.players.map(({ by }) => by[0].column).join()).toBe(columns);
});

it('takes a list of players as an export writes it', async () => {
  const { mapping, sample } = await plan('friend\n"[""1"",""2""]"\n', { type: 'friendship' });
  expect(rowReader(model, mapping)(sample[0]).players[0].tuples).toEqual([['1'], ['2']]);
});

it.each([
  ['tags', 'red, green', ['red', 'green']],
  ['tags', "['a, b', 'c;d']", ['a, b', 'c;d']],
  ['tags', 'Lima, Ana', ['Lima, Ana']],
  ['tags', '1 High St, Leeds', ['1 High St, Leeds']],
  ['marks', '1,2,3', ['1', '2', '3']],
])('reads the %s %s', async (name, cell, values) => {
  expect((await rowsOf(`id,${name}\n1,"${cell}"\n`))[0][name]).toEqual(values);
});

it('learns the order of dates whose years have two digits', async () => {
  const request = { type: 'person', options: { first_year: '1930' } };
  const rows = await rowsOf('person_id,born\n1,3/4/90\n2,12/25/05\n', request);
  expect(rows.map(({ born }) => born)).toEqual(['1990-03-04', '2005-12-25']);
});

it('minds two columns of one name only where it is loaded', async () => {
  expect(await rowsOf('id,x,x\n1,a,b\n')).toEqual([{ party_id: '1' }]);
  await expect(rowsOf('id,name,name\n1,a,b\n')).rejects.toThrow('two columns named `name`');
});

it('takes an empty list, and an export without what wraps its properties', async () => {
  expect(await rowsOf('[]')).toEqual([]);
  const properties = { party_id: '1', extra: 'text' };
  const item = { id: 'f0', type: 'person', title: '1', properties, masked: [] };
  expect(await rowsOf(JSON.stringify(item))).toEqual([{ party_id: '1', extra: '"text"' }]);
});
