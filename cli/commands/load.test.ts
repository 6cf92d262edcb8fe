import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { eom, tempFolder } from '@/testing/cli';
import { corpusPath, hasCorpus, readCorpus } from '@/testing/corpus';
import { loadingSpace } from '@/testing/loading';

const SCHEMA = `object_type: city
primary_key: name
properties: { name: string, founded: date }
---
link_type: road
from: city
to: city
`;

it('asks for an option, finds players, and saves what it rejects', async () => {
  const { t, space } = await loadingSpace(SCHEMA);
  const folder = tempFolder({
    'roads.tsv': 'a\tb\nOslo\tBergen\nOslo\tRome\n',
    'cities.csv': 'name,founded\nOslo,03/04/1040\nBergen,\n',
  });
  const [roads, cities, rejects] = ['roads.tsv', 'cities.csv', 'rejects.csv'].map((name) =>
    path.join(folder, name),
  );
  const load = (...args) => eom(['load', '--space', space, '--json', ...args], t.admin.env);

  expect(await load(cities, '--type', 'city')).toMatchObject({
    exitCode: 1,
    json: { option: 'date_order' },
  });
  expect(await load(cities, '--type', 'city', '--date-order', 'dmy')).toMatchObject({
    exitCode: 0,
    json: { loaded: 2, rejected: 0 },
  });
  const players = ['--player', 'source=a', '--player', 'target=b:city.name'];
  expect(
    await load(roads, '--type', 'road', ...players, '--rejects', rejects, '--fail-on-rejects'),
  ).toMatchObject({
    exitCode: 1,
    json: { loaded: 1, rejected: 1 },
  });
  expect(readFileSync(rejects, 'utf8')).toMatch(/\n3,b,"No city has name ""Rome""\.",Oslo,Rome/);
  expect((await load(cities)).exitCode).toBe(2);
});

it.skipIf(!hasCorpus)("loads GraMi's phone calls from its own configuration", async () => {
  const rows = (name) =>
    parse(readCorpus(`phone-calls/${name}.csv`), {
      columns: true,
      trim: true,
      skip_empty_lines: true,
    });
  const list = (cell) => cell.split('###').flatMap((item) => item.trim() || []);
  const phones = new Set(
    rows('person')
      .map((row) => row.phone_number)
      .filter(Boolean),
  );
  const calls = rows('call').filter(
    (row) =>
      phones.has(row.caller_id) && phones.has(row.callee_id) && row.started_at && row.duration,
  );
  const isCall = (time) => calls.some((call) => call.started_at === time);
  const byTime = rows('communication-channel').filter(
    (row) =>
      phones.has(row.peer_1) &&
      phones.has(row.peer_2) &&
      row.call_started_at &&
      list(row.call_started_at).every(isCall),
  );
  const byPeers = rows('communication-channel-pm').flatMap((row) =>
    calls.filter((call) => call.caller_id === row.peer_1 && call.callee_id === row.peer_2),
  );
  const expected = {
    'ObjType_person)': phones.size,
    'ObjType_company)': rows('company').length,
    'LinkType_contract)': rows('contract').length,
    'LinkType_contract)-[:ROLE_customer]->()': rows('contract').flatMap((row) =>
      list(row.person_id),
    ).length,
    'LinkType_call)': calls.length,
    'LinkType_communication_channel)': byTime.length + byPeers.length,
    'LinkType_call) WHERE n.call_rating IS NOT NULL': rows('append-call-rating').filter(
      (row) => row.call_rating && isCall(row.started_at),
    ).length,
    'ObjType_person) UNWIND n.twitter_username AS name': rows('append-twitter')
      .filter((row) => phones.has(row.phone_number))
      .flatMap((row) => list(row.twitter)).length,
    "ObjType_person) WHERE n.fakebook_link[0] STARTS WITH 'fakebook.com/'": rows(
      'append-fb-preprocessed',
    ).filter((row) => phones.has(row.phone_number)).length,
  };

  const { t, space, read } = await loadingSpace({
    'schema.gql': readCorpus('phone-calls/schema.gql'),
  });
  const load = async (file) =>
    (await eom(['load', corpusPath(file), '--space', space, '--json'], t.admin.env)).json;
  const first = await load('phone-calls');
  expect(first.ok).toBe(true);
  expect(await load('phone-calls/dataConfig.json')).toMatchObject({
    unchanged: first.loaded,
    rejected: first.rejected,
  });
  for (const [pattern, count] of Object.entries(expected)) {
    expect(await read(`MATCH (n:${pattern} RETURN count(n) AS count`), pattern).toEqual([
      { count },
    ]);
  }
});
