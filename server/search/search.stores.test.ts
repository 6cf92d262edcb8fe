import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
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
