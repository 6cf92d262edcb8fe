import { expect, it, onTestFinished } from 'vitest';
import { searchClient } from '@/server/graphs';
import { SEARCH_URLS } from '@/testing/stores';
import { startTestStudio } from '@/testing/studio';
import { copyJob } from './copy';

const url = SEARCH_URLS.Elasticsearch || SEARCH_URLS.OpenSearch;

it.skipIf(!url)('copies the history and the audit log, each row once', async () => {
  const {
    studio,
    admin,
    space: newSpace,
    stop,
  } = await startTestStudio({ EOM_ELASTICSEARCH_URL: url });
  onTestFinished(() => stop());
  const space = await newSpace({ 'a.yaml': 'object_type: a\n' });
  await admin.api.health.measure.mutate({ space });
  for (let run = 0; run < 2; run++) await copyJob.run(studio, {}, { number: 1, isLast: false });

  const client = searchClient(studio);
  const copied = async (index) => {
    await client.call('POST', `/${index}/_refresh`);
    const { hits } = await client.call('POST', `/${index}/_search`, { size: 1000 });
    return hits.hits.map(({ _source }) => _source);
  };
  const { score } = await admin.api.health.get.query({ space });
  expect(await copied('eom_metrics')).toContainEqual(expect.objectContaining({ space, score }));
  const created = (await copied('eom_audit')).filter(({ action }) => action === 'space.create');
  expect(created.filter(({ target }) => target === space)).toHaveLength(1);
});
