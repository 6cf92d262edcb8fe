import { carryDocument, OWN_FIELD_PREFIX } from '@/core/targets/elasticsearch';
import type { IndexPlan, SearchDocument } from '@/core/targets/elasticsearch';
import { StoreError } from '../errors';
import { pathOf } from './catalogue';
import type { StoredIndex } from './catalogue';
import type { ElasticsearchClient } from './client';

export interface Build {
  plan: IndexPlan;
  index: string;
  version: string;
  /** The index whose documents are carried over. */
  current?: StoredIndex;
  /** In a rollback: the index that the undone release retired. */
  archived?: StoredIndex;
  /** A value that cannot be converted stays behind in the old index, rather than stop the copy. */
  isLenient: boolean;
}

/** The default allows 1,000 fields, counting each text field twice. */
const SETTINGS = {
  'index.mapping.total_fields.limit': 10_000,
  'index.auto_expand_replicas': '0-1',
};

async function documentsById(
  client: ElasticsearchClient,
  index: string,
  ids: string[],
): Promise<Map<string, SearchDocument | undefined>> {
  type Answer = { docs: { _id: string; _source?: SearchDocument; error?: unknown }[] };
  const { docs } = await client.call<Answer>('POST', pathOf(index, '/_mget'), { ids });
  if (docs.some(({ error }) => error)) {
    throw new StoreError('unreachable', `Some shards of ${index} did not answer.`);
  }
  return new Map(docs.map(({ _id, _source }) => [_id, _source]));
}

/** Creates an index that no alias points at yet, and fills it. The copy needs no reindex module. */
export async function buildIndex(
  client: ElasticsearchClient,
  { plan, index, version, current, archived, isLenient }: Build,
  afterPage: () => Promise<void>,
): Promise<void> {
  const source = current ?? archived;
  const inherited = Object.entries(source?.mapping.properties ?? {}).filter(([name]) =>
    name.startsWith(OWN_FIELD_PREFIX),
  );
  const mappings = {
    ...plan.mapping,
    _meta: { ...plan.mapping._meta, version },
    properties: { ...plan.mapping.properties, ...Object.fromEntries(inherited) },
  };
  await client.call('PUT', pathOf(index), { settings: SETTINGS, mappings });
  if (!source) return;

  await client.call('POST', pathOf(source.name, '/_refresh'));
  for await (const page of client.documents<SearchDocument>(source.name)) {
    const ids = page.map(({ _id }) => _id);
    const originals = current && archived && (await documentsById(client, archived.name, ids));
    const lines = page.flatMap(({ _id, _source }) => {
      const original = current ? originals?.get(_id) : _source;
      const { document, unconvertible } = carryDocument(plan.fields, _source, original);
      if (unconvertible.length > 0 && !isLenient) {
        const place = `${unconvertible[0]} of document ${_id} in ${source.name}`;
        throw new StoreError('bad-value', `The field ${place} cannot be converted.`);
      }
      return [{ index: { _index: index, _id } }, document];
    });
    await client.bulk(lines);
    await afterPage();
  }
  await client.call('POST', pathOf(index, '/_refresh'));
}
