/** Fills the indices that publishing keeps for each type, by their aliases. */
import { indexAlias, indexPrefix } from '@/core/targets/elasticsearch';
import type { Space } from '@/server/db';
import type { RecordRef } from '@/server/graphs';
import { Catalogue, elasticsearchStore, StoreError } from '@/server/stores';
import type { ElasticsearchClient } from '@/server/stores';
import { OWN_FIELDS, ownFieldsOf, propertyFieldsOf } from './elastic-documents';
import { vectorField, vectorMapping } from './elastic-documents';
import type { Near, Put, SearchIndex, TextQuery } from './search-index';

interface Hits {
  hits: { hits: { _index: string; _id: string; _score: number }[] };
}

interface Fetched {
  docs: { _id: string; _source?: { '@print'?: string; '@meaning'?: string }; error?: unknown }[];
}

/** A write to an alias that has gone must not create an index of that name. */
const TO_ALIASES = '?require_alias=true';
/** Keeps a request's first line within the 4 kB that a server allows. */
const INDICES_A_REQUEST = 10;

function textQuery({ terms, asPrefixes, withSecrets }: TextQuery): object {
  const fields = ['@title', '@open', ...(withSecrets ? ['@secret'] : [])];
  const kind = asPrefixes ? 'prefix' : 'term';
  const anywhere = (term: string): object => ({
    bool: { should: fields.map((field) => ({ [kind]: { [field]: term } })) },
  });
  return { bool: { must: terms.map(anywhere) } };
}

export function elasticIndex(client: ElasticsearchClient, space: Space): SearchIndex {
  const { storeKey, version } = space;
  const address = ({ type, id }: RecordRef): object => ({
    _index: indexAlias(storeKey, type),
    _id: id,
  });
  const everyIndex = `/${encodeURIComponent(indexPrefix(storeKey))}*`;
  let reading: Promise<Catalogue> | undefined;
  const catalogue = (): Promise<Catalogue> => (reading ??= Catalogue.read(client, storeKey));

  /** The types by the names of their indices. Archives and other Spaces share the prefix. */
  async function liveIndices(types?: string[]): Promise<Map<string, string>> {
    const found = await catalogue();
    const pairs = (types ?? found.liveTypes()).map((type) => [found.live(type)?.name, type]);
    return new Map(pairs.filter((pair): pair is [string, string] => pair[0] !== undefined));
  }

  async function search(
    types: string[] | undefined,
    body: (filter: object) => object,
  ): Promise<(RecordRef & { score: number })[]> {
    const indices = await liveIndices(types);
    const request = { _source: false, ...body({ terms: { _index: [...indices.keys()] } }) };
    const { hits } = await client.call<Hits>('POST', `${everyIndex}/_search`, request);
    return hits.hits.map(({ _index, _id, _score }) => ({
      type: indices.get(_index)!,
      id: _id,
      score: _score,
    }));
  }

  async function addFields(properties: object): Promise<void> {
    const found = await catalogue();
    const lacking = found
      .liveTypes()
      .map((type) => found.live(type)!)
      .filter(({ mapping }) => Object.keys(properties).some((name) => !mapping.properties?.[name]));
    for (let at = 0; at < lacking.length; at += INDICES_A_REQUEST) {
      const names = lacking
        .slice(at, at + INDICES_A_REQUEST)
        .map(({ name }) => encodeURIComponent(name));
      await client.call('PUT', `/${names.join()}/_mapping`, { properties });
      reading = undefined;
    }
  }

  function linesOf({ document, keepsVector }: Put, fields = propertyFieldsOf(document)): object[] {
    const doc = { ...fields, ...ownFieldsOf(document) };
    return keepsVector
      ? [{ update: address(document) }, { doc }]
      : [{ index: address(document) }, { ...doc, '@waiting': document.meaning !== '' }];
  }

  /** A value that Elasticsearch cannot hold must not keep every later change in the outbox. */
  async function put(puts: Put[]): Promise<void> {
    try {
      await client.bulk(
        puts.flatMap((one) => linesOf(one)),
        TO_ALIASES,
      );
    } catch (error) {
      if (!(error instanceof StoreError) || !error.message.includes('failed to parse')) throw error;
      if (puts.length === 1)
        return client.bulk(linesOf({ ...puts[0]!, keepsVector: false }, {}), TO_ALIASES);
      await put(puts.slice(0, puts.length / 2));
      await put(puts.slice(puts.length / 2));
    }
  }

  return {
    put,

    async prepare() {
      const last = (await elasticsearchStore(client, storeKey).history()).at(-1);
      if (last?.version !== version || last.state !== 'applied') {
        const message = `Elasticsearch is not yet at version ${version}. The Releases page says why.`;
        throw new StoreError('unreachable', message);
      }
      await addFields(OWN_FIELDS);
    },

    refresh: () => client.call('POST', `${everyIndex}/_refresh`),

    async count() {
      const query = { terms: { _index: [...(await liveIndices()).keys()] } };
      return (await client.call<{ count: number }>('POST', `${everyIndex}/_count`, { query }))
        .count;
    },

    async *list() {
      for (const [index, type] of await liveIndices()) {
        for await (const page of client.documents(index))
          yield page.map(({ _id }) => ({ type, id: _id }));
      }
    },

    async digests(records) {
      const { docs } = await client.call<Fetched>('POST', '/_mget?_source=@print,@meaning', {
        docs: records.map(address),
      });
      if (docs.some(({ error }) => error)) {
        const message = 'An index of Elasticsearch is missing or did not answer. Check for drift.';
        throw new StoreError('unreachable', message);
      }
      return new Map(
        docs
          .filter(({ _source }) => _source)
          .map(({ _id, _source }) => [
            _id,
            { print: _source?.['@print'] ?? '', meaning: _source?.['@meaning'] ?? '' },
          ]),
      );
    },

    remove: (records) => client.bulk(records.map((record) => ({ delete: address(record) }))),

    waitingForVectors: (size) =>
      search(undefined, (filter) => ({
        size,
        query: { bool: { filter: [filter, { term: { '@waiting': true } }] } },
      })),

    async setVectors(vectors) {
      if (!vectors[0]) return;
      await addFields(vectorMapping(vectors[0].vector));
      const lines = vectors.flatMap(({ vector, ...record }) => [
        { update: address(record) },
        { doc: { [vectorField(vector)]: [...vector], '@waiting': false } },
      ]);
      await client.bulk(lines, TO_ALIASES);
    },

    match: (query) =>
      search(query.types, (filter) => ({
        size: query.limit,
        query: { bool: { must: textQuery(query), filter } },
      })),

    async nearest(vector, types, k) {
      const field = vectorField(vector);
      if (!(await catalogue()).own.some(({ mapping }) => mapping.properties?.[field])) return [];
      const hits = await search(types, (filter) => ({
        size: k,
        knn: { field, query_vector: [...vector], k, num_candidates: k * 5, filter },
      }));
      // The score of a cosine is moved from -1…1 to 0…1.
      return hits.map(({ score, ...record }): Near => ({ ...record, similarity: score * 2 - 1 }));
    },
  };
}
