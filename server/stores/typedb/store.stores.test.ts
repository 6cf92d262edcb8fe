import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { resolveModel } from '@/core/model';
import { typedbScript } from '@/core/targets/typedb';
import { arbitraryTypeqlChange } from '@/testing/arbitrary-typeql';
import { AWKWARD_SCHEMAS } from '@/testing/awkward-schemas';
import { corpusSchemas, readCorpus } from '@/testing/corpus';
import { EVERY_KIND } from '@/testing/every-kind';
import { releaseOf, rollbackOf } from '@/testing/migration';
import { CHANGES, RECORDS, recordsWith, shopWith } from '@/testing/migration-cases';
import { fuzzRuns } from '@/testing/mutate';
import { storeContract } from '@/testing/store-contract';
import { freshTypedb, TYPEDB_URL } from '@/testing/stores';
import { contentsOf, insertQuery, readContents } from '@/testing/typedb';
import { queryTypedb } from './query';
import { typedbStore } from './store';

async function published(schema, records = {}) {
  const database = freshTypedb();
  const store = typedbStore(database.address);
  const release = releaseOf(undefined, schema);
  await store.apply(release);
  if (Object.keys(records).length > 0)
    await database.run('write', insertQuery(release.after, records));
  const holds = async (model, expected) => {
    expect(await readContents(database.client, model)).toEqual(contentsOf(expected));
    expect(await store.drift(model)).toEqual([]);
  };
  return { ...database, store, holds, model: release.after };
}

describe.skipIf(!TYPEDB_URL)('TypeDB', () => {
  storeContract('TypeDB', async () => typedbStore(freshTypedb().address));

  const generated = CHANGES.filter(([, schema]) => !schema.includes('migration_step'));
  it.each(generated)('%s, and undoes that', async (_, schema, changes) => {
    const { store, holds, model } = await published(shopWith(), RECORDS);
    const release = releaseOf(model, schema);
    await store.apply(release);
    await holds(release.after, recordsWith(changes));
    await store.apply(rollbackOf(release));
    await holds(model, RECORDS);
  });

  it('accepts the script between any two schemas', () =>
    fc.assert(
      fc.asyncProperty(arbitraryTypeqlChange, async ({ before, after }) => {
        const { store, client, model } = await published(before);
        const release = releaseOf(model, after);
        await client.transaction('schema', async (transaction) => {
          for (const { text } of typedbScript(release).statements) await transaction.run(text);
        });
        expect(await store.drift(release.after)).toEqual([]);
      }),
      fuzzRuns(10),
    ));

  it.each(corpusSchemas())('takes %s, and gives it back', async (name) => {
    const { store, model } = await published({ 'schema.tql': readCorpus(name) });
    expect(await store.drift(model)).toEqual([]);
    const adopted = resolveModel((await store.inspect()).schema);
    expect(await store.drift(adopted)).toEqual([]);
    expect(
      diffModels(model, adopted).edits.filter(
        ({ kind }) => /_(added|removed)$/.test(kind) && kind !== 'element_removed',
      ),
    ).toEqual([]);
  });

  it.each(Object.entries({ ...AWKWARD_SCHEMAS, 'every kind': EVERY_KIND }))(
    'takes a schema with %s, and removes it again',
    async (_, schema) => {
      const { store, model } = await published(schema);
      expect(await store.drift(model)).toEqual([]);
      const release = releaseOf(model, '{ object_type: other }');
      await store.apply(release);
      expect(await store.drift(release.after)).toEqual([]);
    },
  );

  it('keeps awkward text whole through a conversion, an archive and two rollbacks', async () => {
    const name = `"; delete $x; \\ \n${'長'.repeat(30_000)}`;
    const records = recordsWith({ p: { name } });
    const { store, holds, model } = await published(shopWith(), records);
    const second = releaseOf(
      model,
      shopWith({ 'name: string, ': '', 'rank: string': 'rank: integer' }),
    );
    const third = releaseOf(second.after, '{ object_type: other }', '3.0.0');
    for (const release of [
      second,
      third,
      rollbackOf(third, '4.0.0'),
      rollbackOf(second, '5.0.0'),
    ]) {
      await store.apply(release);
    }
    await holds(model, records);
  });

  it('keeps what was written since, in a rollback', async () => {
    const { store, run, holds, model } = await published(shopWith(), RECORDS);
    const release = releaseOf(
      model,
      shopWith({ 'rank: string': 'rank: integer', ', score: double': '' }),
    );
    await store.apply(release);
    await run('write', 'match $p isa party, has code "P"; update $p has rank 5;');
    await run('write', 'match $d isa party, has code "D"; delete $d;');
    await store.apply(rollbackOf(release));
    await holds(model, recordsWith({ p: { rank: '5' }, d: undefined }));
  });

  it('finds in a rehearsal what a release would meet, and leaves nothing of a failed one', async () => {
    const { store, holds, model } = await published(shopWith(), RECORDS);
    const release = releaseOf(
      model,
      shopWith({ 'name: string': 'name: { type: string, required: true }', ', score: double': '' }),
    );
    expect((await store.rehearse(release)).violations).toMatchObject([
      { kind: 'missing', path: 'customer.name', count: 1, total: 2, blocking: true },
      { kind: 'removed', path: 'customer.score', count: 2, blocking: false },
    ]);
    const narrowed = releaseOf(
      model,
      shopWith({ 'name: string': 'name: { type: string, values: [Cy] }' }),
    );
    const [refusal] = (await store.rehearse(narrowed)).violations;
    expect(refusal.message).toMatch(/TypeDB refuses.*@values/);
    expect(refusal.message).not.toContain('Pia');

    await expect(store.apply(release)).rejects.toThrow(/@card/);
    await holds(model, RECORDS);
    await store.apply(rollbackOf(release));
    await holds(model, RECORDS);
  });

  it('sees changes made by hand, and repairs them', async () => {
    const schema = shopWith({
      'tier: string': String.raw`tier: { type: string, values: [g, 'a\b', 'c"d', 'c\"', 'end\', "e\nf"] }`,
    });
    const { store, run, model } = await published(schema);
    await run('schema', 'define entity stray; party owns name @unique;');
    expect(await store.drift(model)).toMatchObject([
      { kind: 'changed', path: 'party.name', adoption: { set: 'unique', to: true } },
      { kind: 'unexpected', path: 'stray' },
    ]);
    await store.repair(model);
    expect(await store.drift(model)).toEqual([]);
  });

  it('takes over a database that already has the schema, with its data', async () => {
    const { address, client, run } = freshTypedb();
    await client.createDatabase();
    await run('schema', 'define attribute name, value string; entity person, owns name @key;');
    await run('write', 'insert $p isa person, has name "Ada";');
    const store = typedbStore(address);
    const model = resolveModel((await store.inspect()).schema);
    await store.apply(releaseOf(undefined, model));
    expect(await readContents(client, model)).toEqual(['$=person name=Ada']);
  });

  it('runs hand-written steps, but never sends @cascade', async () => {
    const { store, run, holds, model } = await published(shopWith(), RECORDS);
    const rename = (from, to) =>
      `match $p isa party, has name "${from}"; update $p has name "${to}";`;
    const up = `${rename('Pia', 'end;')} end; ${rename('end;', 'Pip')}`;
    const step = { migration_step: 'pip', stores: ['typedb'], up, down: rename('Pip', 'Pia') };
    const release = releaseOf(model, shopWith({}, JSON.stringify(step)));
    await store.apply(release);
    await holds(release.after, recordsWith({ p: { name: 'Pip' } }));
    await store.apply(rollbackOf(release));
    await holds(model, RECORDS);
    await expect(run('schema', 'define relation gift @cascade;')).rejects.toThrow(/never sent/);
  });

  it('answers reads up to a limit, and refuses writes and wrong passwords', async () => {
    const { address } = await published(shopWith(), RECORDS);
    const limits = { limit: 2, timeoutMs: 60_000 };
    expect(await queryTypedb(address, 'match $p isa party;', limits)).toMatchObject({
      answers: { length: 2 },
      truncated: true,
    });
    await expect(queryTypedb(address, 'insert $p isa product;', limits)).rejects.toThrow(/write/i);
    await expect(typedbStore({ ...address, password: 'not-the-one' }).ping()).rejects.toThrow(
      /credential/i,
    );
  });
});
