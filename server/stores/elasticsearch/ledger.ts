import { historyIndex } from '@/core/targets/elasticsearch';
import type { Ledger } from '../history';
import type { HistoryEntry } from '../store';
import { pathOf } from './catalogue';
import type { ElasticsearchClient } from './client';

/** One document holds the whole history: a read by id needs no refresh, and keeps the order. */
export function searchLedger(client: ElasticsearchClient, space: string): Ledger {
  const index = historyIndex(space);
  const document = pathOf(index, '/_doc/history');
  const read = async (): Promise<HistoryEntry[]> => {
    const found = await client.find<{ _source: { entries: HistoryEntry[] } }>('GET', document);
    return found?._source.entries ?? [];
  };
  return {
    read,
    async write(entry) {
      if (!(await client.find('GET', pathOf(index)))) {
        const settings = { 'index.auto_expand_replicas': '0-1' };
        const mappings = { enabled: false, _meta: { space, type: '' } };
        await client.call('PUT', pathOf(index), { settings, mappings });
      }
      const entries = new Map((await read()).map((old) => [old.version, old]));
      await client.call('PUT', document, {
        entries: [...entries.set(entry.version, entry).values()],
      });
    },
  };
}
