import { expect, it, onTestFinished } from 'vitest';
import { markStoresChanged, withLiveData } from '@/server/graphs';
import { indexOf } from '@/server/search/indexes/open';
import { loadingSpace } from './loading';
import { mockServer } from './mock-server';
import { release } from './proposals';
import { startTestStudio } from './studio';
import type { TestStudio } from './studio';

export const SEARCH_SCHEMA = `object_type: party
abstract: true
primary_key: code
properties: { code: string, name: string }
---
object_type: person
extends: party
description: Someone who buys from us.
properties:
  notes: string
  age: integer
  tags: { type: string, many: true }
  diagnosis: { type: string, sensitivity: confidential }
---
object_type: firm
extends: party
---
link_type: knows
from: person
to: person
---
link_type: treats
sensitivity: restricted
from: firm
to: person
---
action_type: rename
target: person
parameters: { name: string }
edits: [{ set: { name: $name } }]
`;

export const PEOPLE = `code,name,notes,diagnosis
P-1,Ana Lima,Walks her puppy,asthma
P-2,Anabel Roy,Drives a lorry,
P-3,Zoë Müller,Met Ana in 東京都,gout
P-4,Sam Twin,,
P-5,Sam Twin,,
`;

const TOPICS = [/dog|puppy/i, /lorry|truck/i, /asthma|lungs/i, /buys|client/i];

/** An embedding service that knows four topics. `calls` holds the texts of each request. */
export async function mockEmbeddings() {
  const service = { calls: [], isDown: false };
  const { url } = await mockServer((path, { input }) => {
    if (service.isDown || path !== '/v1/embeddings')
      return [503, { error: { message: 'Asleep.' } }];
    service.calls.push(input);
    const data = input.map((text, index) => {
      const topics = TOPICS.map((topic) => Number(topic.test(text)));
      const isQuery = !/\n|^(firm|party|person|knows|treats|rename)/.test(text);
      return { index, embedding: [...topics, isQuery ? 0.1 : 0, isQuery ? 0 : 0.1] };
    });
    return [200, { data: data.reverse() }];
  });
  return Object.assign(service, { url });
}

/** Runs the background work that is waiting for its time, until none is left or it fails. */
export async function settle({ studio, jobs }: TestStudio) {
  for (let round = 0; round < 2; round++) {
    const where = { name: { in: ['publish', 'search.index', 'search.embed'] } };
    await studio.db.job.updateMany({ where, data: { runAt: new Date(0) } });
    await jobs.idle();
  }
}

export async function searchedSpace(t: TestStudio) {
  const loading = await loadingSpace(SEARCH_SCHEMA, t);
  const { api, space } = loading;
  await loading.load('person', PEOPLE);
  const search = (q, options = {}, caller = api) =>
    caller.search.find.query({ space, q, ...options });
  return {
    ...loading,
    search,
    titles: async (q, options = {}, caller = api) =>
      (await search(q, { only: 'objects', ...options }, caller)).items.map(({ title }) => title),
    /** Settles, and makes sure that what follows is answered by the index. */
    async indexed() {
      await settle(t);
      const spaceId = (await t.admin.enter(space)).space.id;
      const state = await t.studio.db.searchState.findUnique({ where: { spaceId } });
      expect(state).toMatchObject({ indexProblem: null });
      expect(await t.studio.db.searchChange.count({ where: { spaceId } })).toBe(0);
      expect((await search('x')).notes.join()).not.toContain('index');
    },
    publish: (text) => release(api, space, { 'schema.yaml': text }),
  };
}

async function ownStudio(env) {
  const t = await startTestStudio(env);
  onTestFinished(() => t.stop());
  return t;
}

/** What search does whichever store holds its index. `env` starts another studio on that store. */
export function searchContract(t: TestStudio, env = {}, { hasVectors = true } = {}) {
  it('finds a load at once, and the same once it is indexed', async () => {
    const { titles, load, indexed } = await searchedSpace(t);
    const rows = Array.from({ length: 1200 }, (_, at) => `F-${at},Firm number${at}`);
    await load('firm', ['code,name', 'F-A,Ana Freight', ...rows].join('\n'));
    const check = async () => {
      expect(await titles('ana', { type: 'person' })).toEqual([
        'Ana Lima',
        'Anabel Roy',
        'Zoë Müller',
      ]);
      expect(await titles('freight ANA', { type: 'party' })).toEqual(['Ana Freight']);
      expect((await titles('number11'))[0]).toBe('Firm number11');
      expect((await titles('p-2'))[0]).toBe('Anabel Roy');
      expect(await titles('東京')).toEqual(['Zoë Müller']);
      expect(await titles('müller')).toEqual(['Zoë Müller']);
      expect(await titles('ana lorry puppy')).toEqual([]);
    };
    await check();
    await indexed();
    await check();
    expect(await titles('zoe muller')).toEqual(['Zoë Müller']);
  });

  it('takes a query as words, and stays within its Space', async () => {
    const [here, there] = [await searchedSpace(t), await searchedSpace(t)];
    await there.load('firm', 'code,name\nF-1,Elsewhere');
    await here.indexed();
    for (const q of [
      '*',
      '@words:(s*)',
      'lima | roy',
      `') MATCH (n) RETURN n //`,
      '\\',
      'elsewhere',
    ]) {
      expect(await here.titles(q), q).toEqual([]);
    }
    expect(await here.titles('-"lima*')).toEqual(['Ana Lima']);
    expect(await there.titles('elsewhere')).toEqual(['Elsewhere']);
  });

  it('neither matches nor shows what is masked, nor ranks by a masked link', async () => {
    const { space, search, titles, load, indexed } = await searchedSpace(t);
    const [viewer, cleared] = [
      await t.person(space, 'viewer'),
      await t.person(space, 'viewer', 'clearance'),
    ];
    await load('firm', 'code,name\nF-1,Clinic');
    await load('treats', 'source,target\nF-1,P-5');
    const codes = async ({ api }) =>
      (await search('twin', {}, api)).items.map(({ excerpts }) => excerpts[0].text);
    const check = async () => {
      expect(await titles('asthma', {}, viewer.api)).toEqual([]);
      expect(await titles('ana asth', {}, viewer.api)).toEqual([]);
      expect(JSON.stringify(await search('ana', {}, viewer.api))).not.toMatch(/asthma|gout/);
      expect(await titles('ana asth', {}, cleared.api)).toEqual(['Ana Lima']);
      expect([await codes(viewer), await codes(cleared)]).toEqual([
        ['P-4', 'P-5'],
        ['P-5', 'P-4'],
      ]);
    };
    await check();
    await indexed();
    await check();
  });

  it('finds the new words of an object that was indexed with others', async () => {
    const { load, titles, indexed } = await searchedSpace(t);
    await indexed();
    for (const word of ['heron', 'otter', 'stoat']) {
      await load('person', `code,notes\nP-2,${word}\n`);
      await indexed();
      expect(await titles(word)).toEqual(['Anabel Roy']);
    }
  });

  it('follows actions, deletions, migrations and rollbacks, and is no drift', async () => {
    const { api, space, search, titles, indexed, publish } = await searchedSpace(t);
    await indexed();
    const [{ id }] = (await search('lima')).items;
    const renamed = await fetch(`${t.url}/api/v1/spaces/${space}/actions/rename`, {
      method: 'POST',
      headers: { authorization: `Bearer ${t.admin.token}` },
      body: JSON.stringify({ target: id, parameters: { name: 'Ana Costa' } }),
    });
    expect(renamed.status).toBe(200);
    expect([await titles('costa'), await titles('lima')]).toEqual([['Ana Costa'], []]);

    const context = await t.admin.enter(space);
    await withLiveData(context, ({ connection, graph }) =>
      connection.write(graph, `MATCH (n {code: 'P-4'}) DELETE n`),
    );
    await markStoresChanged(t.studio, context.space);
    await indexed();
    expect(await indexOf(t.studio, context.space).count()).toBe(4);
    expect(await titles('costa')).toEqual(['Ana Costa']);

    const viewer = await t.person(space, 'viewer');
    await publish(
      SEARCH_SCHEMA.replace(
        'notes: string',
        'remarks: { type: string, renamed_from: notes, sensitivity: restricted }',
      ),
    );
    expect(await titles('puppy', {}, viewer.api)).toEqual([]);
    await indexed();
    expect(await titles('puppy', {}, viewer.api)).toEqual([]);
    await api.releases.rollback.mutate({ space, reason: 'Too strict', confirm: true });
    await indexed();
    expect(await titles('puppy', {}, viewer.api)).toEqual(['Ana Costa']);
    expect((await api.releases.drift.query({ space })).flatMap(({ drift }) => drift)).toEqual([]);
  });

  it.runIf(hasVectors)('embeds open values in the background, and finds by meaning', async () => {
    const service = await mockEmbeddings();
    const own = await ownStudio({ ...env, EMBEDDING_MODEL_ENDPOINT: service.url });
    service.isDown = true;
    const { api, space, search, titles, load, indexed } = await searchedSpace(own);
    const rows = Array.from({ length: 230 }, (_, at) => `F-${at},Firm`);
    await load('firm', ['code,name', ...rows].join('\n'));
    await indexed();
    expect(await search('lima')).toMatchObject({
      items: [{ title: 'Ana Lima' }],
      notes: [expect.stringContaining('Asleep.')],
    });

    service.isDown = false;
    await indexed();
    expect(service.calls.map((texts) => texts.length)).toEqual(expect.arrayContaining([100, 35]));
    expect(service.calls.every((texts) => texts.length <= 100)).toBe(true);
    expect(service.calls.join()).not.toContain('asthma');
    expect(await search('dog')).toMatchObject({
      items: [{ title: 'Ana Lima', reasons: ['meaning'] }],
      notes: [],
    });
    expect((await search('lorry')).items).toMatchObject([{ reasons: ['text', 'meaning'] }]);
    expect((await search('client')).items).toMatchObject([{ kind: 'objectType', title: 'person' }]);
    expect(await titles('lungs')).toEqual([]);

    // The radar embeds the schema's names some seconds after a release. Then they are remembered.
    await api.health.measure.mutate({ space });
    service.calls.length = 0;
    await load('person', 'code,age,notes\nP-1,30,Walks her puppy\nP-2,,Sold it for a puppy');
    await settle(own);
    expect(service.calls.flat()).toEqual([expect.stringContaining('Sold it')]);
    expect([await titles('dog'), await titles('truck')]).toEqual([['Ana Lima', 'Anabel Roy'], []]);
  });
}
