import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { loadingSpace } from '@/testing/loading';
import { brittleLine } from '@/testing/mock-server';
import { searchContract, searchedSpace, settle } from '@/testing/search-contract';
import { SEARCH_URLS } from '@/testing/stores';
import { startTestStudio } from '@/testing/studio';

for (const [product, url] of Object.entries(SEARCH_URLS)) {
  describe.runIf(url)(`on ${product}`, async () => {
    if (!url) return void it.skip('needs its server');
    const env = { EOM_ELASTICSEARCH_URL: url };
    const t = await startTestStudio(env);
    afterAll(() => t.stop());
    searchContract(t, env, { hasVectors: product === 'Elasticsearch' });

    it('copies every base type, and is not held up by a value that does not fit', async () => {
      const bases = {
        decimal: '1.50',
        double: '0.1',
        boolean: 'true',
        date: '2026-03-01',
        datetime: '2026-03-01T09:30:00',
        datetime_tz: '2026-03-01T09:30:00Z',
        duration: 'P3D',
        geo_point: '"51.5,-0.12"',
        integer: '9007199254740993',
      };
      const properties = Object.keys(bases).map((base) => `${base}: ${base}`);
      const { api, space, load } = await loadingSpace(
        `object_type: thing\nproperties: { name: string, ${properties.join(', ')} }`,
        t,
      );
      await load('thing', `name,decimal\nHuge,${'9'.repeat(400)}`);
      await load('thing', `name,${Object.keys(bases)}\nWhole,${Object.values(bases)}`);
      await settle(t);
      expect(await api.search.find.query({ space, q: 'huge' })).toMatchObject({
        items: [{ title: 'Huge' }],
        notes: [expect.stringContaining('no embedding model')],
      });
      const copy = await (await fetch(`${url}/eom_${space}_thing/_search?q=name:whole`)).json();
      expect(copy.hits.hits).toMatchObject([{ _source: { decimal: '1.5', date: '2026-03-01' } }]);
    });

    it('loses nothing in an outage, and answers meanwhile', async () => {
      const line = await brittleLine(url);
      const own = await startTestStudio({ EOM_ELASTICSEARCH_URL: line.url });
      onTestFinished(() => own.stop());
      const { search, titles, load, indexed } = await searchedSpace(own);
      await indexed();

      line.isCut = true;
      await load('firm', 'code,name\nF-1,Café Nord');
      await settle(own);
      expect(await search('nord')).toMatchObject({
        items: [{ title: 'Café Nord' }],
        notes: expect.arrayContaining([expect.stringContaining('cannot be reached')]),
      });

      line.isCut = false;
      await indexed();
      expect(await titles('cafe')).toEqual(['Café Nord']);
    });
  });
}
