import { perStudio } from '@/server/platform';
import { ElasticsearchClient } from '@/server/stores';

/** The installation's Elasticsearch, if it has one. */
export const searchClient = perStudio(({ config: { EOM_ELASTICSEARCH_URL: url } }) =>
  url === undefined ? undefined : new ElasticsearchClient({ url }),
);
