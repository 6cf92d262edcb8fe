import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { createRecords, withLiveData } from '@/server/graphs';
import { eom, tempFolder } from '@/testing/cli';
import { uniqueName } from '@/testing/falkordb';
import { CLINIC_RECORDS, CLINIC_SCHEMA, spaceWithRecords } from '@/testing/objects';
import { sharedStudio } from '@/testing/studio';

const SCHEMA = `${CLINIC_SCHEMA}---
link_type: note
roles:
  about: { players: [note, queue], many: true }
properties: { __proto__: string }
---
object_type: tick
properties: { at: integer }
`;
const RECORDS = {
  ...CLINIC_RECORDS,
  n1: { $: 'note', about: ['q1'], ['__proto__']: 'line\nbreak' },
  n2: { $: 'note', about: ['n1', 'q1'] },
};

const t = await sharedStudio();
const space = await spaceWithRecords(t, SCHEMA, RECORDS);
const cleared = await t.person(space, 'viewer', 'clearance');
const viewer = await t.person(space, 'viewer');

const headersOf = ({ token }) => ({ authorization: `Bearer ${token}` });
const download = (query, person = cleared, name = space) =>
  fetch(`${t.url}/api/spaces/${name}/export?${new URLSearchParams(query)}`, {
    headers: headersOf(person),
  });
const exported = async (...request) => (await download(...request)).text();
const upload = async (body, name = uniqueName()) =>
  (
    await fetch(`${t.url}/api/import?name=${name}`, {
      method: 'POST',
      headers: headersOf(cleared),
      body,
    })
  ).json();
const bodyOf = (text) => text.trim().split('\n').slice(1, -1).sort();

describe('a whole Space', () => {
  it('comes back as it was, through the commands', async () => {
    const [file, name] = [path.join(tempFolder(), 'all.jsonl'), uniqueName()];
    expect(await eom(['export', file, '--space', space, '--json'], cleared.env)).toMatchObject({
      stderr: '',
      json: { format: 'space', masked: [] },
    });
    const text = readFileSync(file, 'utf8');
    writeFileSync(file, gzipSync(Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')));
    const { json } = await eom(['import', file, '--space', name, '--json'], cleared.env);
    expect(json).toMatchObject({ space: name, counts: { objects: 6, links: 8 } });
    const {
      space: { id: spaceId },
    } = await cleared.enter(name);
    await t.studio.db.grant.create({ data: { spaceId, userId: cleared.id, role: 'clearance' } });
    expect(bodyOf(await exported({}, cleared, name))).toEqual(bodyOf(text));
    expect(text).toContain('["__proto__","line\\nbreak"]');

    const listed = await eom(
      [
        'objects',
        'person',
        '--where',
        'age>0',
        '--sort',
        'age:desc',
        '--limit',
        '1',
        '--space',
        name,
        '--json',
      ],
      cleared.env,
    );
    expect(listed.json).toMatchObject({
      total: 2,
      items: [{ id: 'cy', properties: { code: 3, age: '9223372036854775807' } }],
    });
    const { head } = await cleared.api.branches.create.mutate({ space: name, name: 'next' });
    const changes = [{ path: 'more.yaml', text: 'object_type: more\n' }];
    await cleared.api.branches.commit.mutate({
      space: name,
      branch: 'next',
      parent: head,
      message: 'More',
      changes,
    });
    const { number } = await cleared.api.proposals.open.mutate({
      space: name,
      branch: 'next',
      title: 'More',
    });
    await eom(['pr', 'show', String(number), '--wait', '--space', name], cleared.env);
    expect(
      (await eom(['pr', 'merge', String(number), '--space', name, '--json'], cleared.env)).json
        .version,
    ).toBe('1.1.0');
    expect(await upload(await exported({}, cleared, name))).toMatchObject({
      version: '1.1.0',
      counts: { objects: 6 },
    });
  });

  it('is refused when cut short or changed, and leaves nothing behind', async () => {
    const text = await exported({});
    const lines = text.trim().split('\n');
    const name = uniqueName();
    for (const [body, message] of [
      [lines.slice(0, -1).join('\n'), 'no end marker'],
      [text.slice(0, -200), 'cut short'],
      [gzipSync(text).subarray(0, -30), 'cut short'],
      [lines.filter((line) => !line.includes('"k2"')).join('\n'), 'should hold'],
      [text.replace('"Acme"', '"Acne"'), 'checksum'],
      [text.replace('["age","30"]', '["age","old"]'), '`person.age`'],
      ['a,b\n1,2\n', 'not the export'],
      ['', 'not the export'],
    ]) {
      expect((await upload(body, name)).error.message).toContain(message);
    }
    expect((await upload(text, space)).error.message).toContain('taken');
    expect((await cleared.api.spaces.list.query()).map((found) => found.name)).not.toContain(name);
    expect(
      (await t.studio.graph.connection.listGraphs()).filter((graph) =>
        graph.startsWith('eom__import'),
      ),
    ).toEqual([]);
  });

  it('says what it lacks without clearance', async () => {
    expect(await upload(await exported({}, viewer))).toMatchObject({
      masked: ['person.email', 'treats'],
      counts: { links: 7 },
    });
  });
});

it.each([{}, { format: 'csv', type: 'party' }, { format: 'jsonl', type: 'named' }])(
  'masks %j',
  async (query) => {
    expect(await exported(query)).toContain('one.example');
    expect(await exported(query, viewer)).not.toContain('one.example');
  },
);

it('writes CSV in which text stays text and numbers stay numbers', async () => {
  const rows = async (query) =>
    parse(await exported({ format: 'csv', ...query }), { columns: true, bom: true });
  const [di, bo] = await rows({ type: 'person', sort: '[{"property":"balance"}]' });
  expect(di).toMatchObject({ _id: 'di', name: '迪', balance: '-10.25', age: '' });
  expect(bo).toMatchObject({ name: "'=Bo()", age: '-9223372036854775808', tags: '["b"]' });
  expect(await rows({ type: 'queue' })).toEqual([
    { _id: 'q1', _type: 'queue', member: '["-4","3"]', place: 'east' },
  ]);
  const filters = '[{"property":"email","operator":"present"}]';
  expect((await download({ format: 'csv', type: 'person', filters }, viewer)).status).toBe(403);
});

it('writes each record of a large type once', async () => {
  const large = await spaceWithRecords(t, SCHEMA, {});
  const records = Array.from({ length: 4500 }, (_, at) => ({
    id: `t${at}`,
    properties: new Map([['at', String(at)]]),
  }));
  await withLiveData(await t.admin.enter(large), (data) => createRecords(data, 'tick', records));
  const filters = '[{"property":"at","operator":"gte","value":100}]';
  const lines = (await exported({ format: 'jsonl', type: 'tick', filters }, t.admin, large))
    .trim()
    .split('\n');
  expect(lines.map((line) => JSON.parse(line).id)).toEqual(records.slice(100).map(({ id }) => id));
});

it('writes the incidence matrix, with the links that play roles as rows', async () => {
  const lines = (await exported({ format: 'matrix' })).trim().split('\n');
  const labels = new Map(
    lines.flatMap((line) => {
      const [, axis, json] = /^% ((?:row|column) \d+) (.*)/.exec(line) ?? [];
      return axis ? [[axis, JSON.parse(json).id]] : [];
    }),
  );
  const [size, ...entries] = lines
    .filter((line) => !line.startsWith('%'))
    .map((line) => line.split(' '));
  const expected = Object.entries(RECORDS).flatMap(([id, { tags: _tags, ...members }]) =>
    Object.values(members)
      .filter(Array.isArray)
      .flat()
      .map((player) => `${player} ${id} 1`),
  );
  expect(size).toEqual(['8', '8', String(expected.length)]);
  expect(
    entries
      .map(
        ([row, column, count]) =>
          `${labels.get(`row ${row}`)} ${labels.get(`column ${column}`)} ${count}`,
      )
      .sort(),
  ).toEqual(expected.sort());
  expect(await exported({ format: 'matrix' }, viewer)).not.toContain('"t1"');
});
