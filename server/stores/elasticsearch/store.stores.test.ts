import { describe, expect, it } from 'vitest';
import {
  elasticsearchScript,
  fieldValue,
  indexAlias,
  sandboxAlias,
} from '@/core/targets/elasticsearch';
import { releaseOf, rollbackOf } from '@/testing/migration';
import { CHANGES, RECORDS, recordsWith, shopWith } from '@/testing/migration-cases';
import { storeContract } from '@/testing/store-contract';
import { freshIndices, SEARCH_URLS } from '@/testing/stores';
import { Catalogue, pathOf } from './catalogue';
import { addSandboxAliases, removeSandboxAliases } from './sandboxes';
import { elasticsearchStore } from './store';

/** The objects among the records, as `type id` → document. */
function documentsOf(model, records) {
  const objects = Object.entries(records).filter(([, { $ }]) => model.objectTypes.has($));
  return Object.fromEntries(
    objects.map(([id, { $, ...values }]) => {
      const { properties } = model.objectTypes.get($);
      const fields = Object.entries(values).map(([name, value]) => [
        name,
        fieldValue(properties.get(name).domain.base, value),
      ]);
      return [`${$} ${id}`, Object.fromEntries(fields)];
    }),
  );
}

for (const [product, url] of Object.entries(SEARCH_URLS))
  describe.skipIf(!url)(product, () => {
    async function published(schema = shopWith(), records = RECORDS) {
      const { client, space } = freshIndices(url);
      const store = elasticsearchStore(client, space);
      const release = releaseOf(undefined, schema);
      await store.apply(release);
      const write = (documents) =>
        client.bulk(
          Object.entries(documents).flatMap(([key, document]) => {
            const [type, _id] = key.split(' ');
            return [{ index: { _index: indexAlias(space, type), _id } }, document];
          }),
          '?refresh=true',
        );
      await write(documentsOf(release.after, records));
      const holds = async (model, expected) => {
        const found = {};
        for (const type of (await Catalogue.read(client, space)).liveTypes()) {
          for await (const page of client.documents(indexAlias(space, type))) {
            for (const { _id, _source } of page) found[`${type} ${_id}`] = _source;
          }
        }
        expect(found).toEqual(documentsOf(model, expected));
        expect(await store.drift(model)).toEqual([]);
      };
      const behind = async (alias) =>
        Object.keys((await client.find('GET', `/_alias${pathOf(alias)}`)) ?? {});
      return { client, space, store, write, holds, behind, model: release.after };
    }

    storeContract(product, async () => {
      const { client, space } = freshIndices(url);
      return elasticsearchStore(client, space);
    });

    // The copy is the same on both products, and each index costs half a second.
    const wanted =
      product === 'OpenSearch'
        ? /^converts on a child/
        : /^(swaps two prop|converts|maps|fills|removes (prop|a child)|renames a child)/;
    it.each(CHANGES.filter(([name]) => wanted.test(name)))(
      '%s, and undoes that',
      async (_, schema, changes) => {
        const { store, holds, model } = await published();
        const release = releaseOf(model, schema);
        await store.apply(release);
        await holds(release.after, recordsWith(changes));
        await store.apply(rollbackOf(release));
        await holds(model, RECORDS);
      },
    );

    it('switches aliases only when every index is built, and keeps later writes in a rollback', async () => {
      const { client, space, store, write, holds, behind, model } = await published();
      const [live, sandbox] = [indexAlias(space, 'party'), sandboxAlias(space, 'party', 'b1')];
      await addSandboxAliases(client, space, 'b1');
      const release = releaseOf(model, shopWith({ 'rank: string': 'rank: integer' }));
      const onProgress = ({ message }) =>
        message.includes('customer') ? Promise.reject(new Error('cut off')) : undefined;
      await expect(store.apply(release, { onProgress })).rejects.toThrow('cut off');
      await holds(model, RECORDS);

      await store.apply(release);
      expect([await behind(live), await behind(sandbox)]).toEqual([[`${live}_v2`], [`${live}_v2`]]);
      await expect(client.call('PUT', pathOf(sandbox, '/_doc/n'), {})).rejects.toThrow(
        /write index/,
      );
      await write({ 'party p': { code: 'P', name: 'Pia', rank: 5 } });
      await store.apply(rollbackOf(release));
      await holds(model, recordsWith({ p: { rank: '5' } }));

      await store.purge('2.0.0');
      await removeSandboxAliases(client, space, 'b1');
      expect([await client.find('GET', `/${live}_v1`), await behind(sandbox)]).toEqual([
        undefined,
        [],
      ]);
    });

    it('names the document that cannot be converted, and sees and repairs changes made by hand', async () => {
      const { client, space, store, holds, model } = await published();
      const release = releaseOf(model, shopWith({ 'tier: string': 'tier: integer' }));
      await expect(store.apply(release)).rejects.toThrow(/tier of document [cd] /);
      await store.apply(rollbackOf(release));
      await client.call('PUT', pathOf(indexAlias(space, 'party'), '/_mapping'), {
        properties: { extra: { type: 'long' } },
      });
      expect(await store.drift(model)).toMatchObject([{ kind: 'unexpected', path: 'party.extra' }]);
      await store.repair(model);
      await holds(model, RECORDS);
    });

    it('holds every base type, under awkward names', async () => {
      const values = {
        string: 'x',
        integer: '-9223372036854775808',
        double: '0.1',
        decimal: '0.1234567890123456789',
        boolean: 'true',
        date: '1815-12-10',
        datetime: '2020-01-01T10:00:00.123456789',
        datetime_tz: '2020-06-01T10:00:00 Europe/London',
        duration: 'P1D',
        json: '[1,{"a":2}]',
        geo_point: '51.5,0.1',
      };
      const properties = Object.fromEntries(Object.keys(values).map((base) => [`a_${base}`, base]));
      const types = ['Kunde', 'kunde', 'kunde_v1', '顧客'].map((name) =>
        JSON.stringify({ object_type: name, properties: { ...properties, _id: 'string' } }),
      );
      const records = {
        k: {
          $: '顧客',
          ...Object.fromEntries(
            Object.entries(values).map(([base, value]) => [`a_${base}`, value]),
          ),
        },
      };
      const { holds, model } = await published(types.join('\n---\n'), records);
      await holds(model, records);
    });

    it('runs the compiled script as it is printed', async () => {
      const { client, space } = freshIndices(url);
      const first = releaseOf(undefined, shopWith());
      const second = releaseOf(
        first.after,
        shopWith({ 'stock: integer': 'stock: string', 'age: string': 'age: string, nick: string' }),
      );
      for (const release of [first, second]) {
        // These small distributions lack the reindex module.
        for (const { text } of elasticsearchScript(release, space).statements.filter(
          ({ text }) => !text.includes('_reindex'),
        )) {
          const [, method, path, body] = /^(\w+) (\S+)\n(.*)$/s.exec(text);
          await client.call(method, path, JSON.parse(body));
        }
        expect(await elasticsearchStore(client, space).drift(release.after)).toEqual([]);
      }
    });
  });
