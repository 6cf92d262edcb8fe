import { z } from 'zod';
import { StoreError } from '../errors';
import { HttpEndpoint } from '../http';
import type { HttpAnswer, HttpRequest } from '../http';

export interface ElasticsearchAddress {
  /** It may hold a user name and password. */
  url: string;
  username?: string;
  password?: string;
  apiKey?: string;
}

export interface StoredDocument<Source> {
  _id: string;
  _source: Source;
}

interface Cause {
  reason?: string;
  caused_by?: Cause;
  root_cause?: Cause[];
}

interface ScrollPage<Source> {
  _scroll_id: string;
  timed_out: boolean;
  _shards: { failed: number };
  hits: { hits: StoredDocument<Source>[] };
}

interface BulkAnswer {
  items: Record<string, { _id: string; _index: string; error?: Cause }>[];
}

const PAGE_SIZE = 1000;
const LONG_TIMEOUT_MS = 300_000;

const clusterHealth = z.object({ cluster_name: z.string(), status: z.string() });

function reasonOf(error: Cause | string | undefined): string | undefined {
  if (typeof error !== 'object') return error;
  const first = error.caused_by ? error : (error.root_cause?.[0] ?? error);
  const deeper = reasonOf(first.caused_by);
  return deeper && !first.reason?.includes(deeper) ? `${first.reason}: ${deeper}` : first.reason;
}

/** Elasticsearch 8 or OpenSearch 2, by plain HTTP: the official client refuses the latter. */
export class ElasticsearchClient {
  private readonly endpoint: HttpEndpoint;
  private readonly authorization: string | undefined;

  constructor(address: ElasticsearchAddress) {
    const url = new URL(address.url);
    const username = address.username || decodeURIComponent(url.username);
    const password = address.password || decodeURIComponent(url.password);
    const basic = username && Buffer.from(`${username}:${password}`).toString('base64');
    this.authorization = address.apiKey ? `ApiKey ${address.apiKey}` : basic && `Basic ${basic}`;
    const secrets = [address.apiKey, basic, password];
    this.endpoint = new HttpEndpoint('Elasticsearch', address.url, secrets);
  }

  async ping(): Promise<void> {
    const answer = await this.call('GET', '/_cluster/health');
    if (!clusterHealth.safeParse(answer).success) throw this.endpoint.impostor();
  }

  async call<Answer>(method: HttpRequest['method'], path: string, body?: unknown): Promise<Answer> {
    const timeoutMs = method === 'GET' ? undefined : LONG_TIMEOUT_MS;
    return this.accept(await this.send({ method, path, body, timeoutMs }));
  }

  /** As `call`, but undefined when the index, alias or document does not exist. */
  async find<Answer>(
    method: HttpRequest['method'],
    path: string,
    body?: unknown,
  ): Promise<Answer | undefined> {
    const answer = await this.send({ method, path, body });
    return answer.status === 404 ? undefined : this.accept<Answer>(answer);
  }

  /** The request succeeds even when its items fail, so the first failed item is thrown. */
  async bulk(lines: readonly unknown[], query = ''): Promise<void> {
    if (lines.length === 0) return;
    const path = `/_bulk${query}`;
    const answer = await this.send({ method: 'POST', path, lines, timeoutMs: LONG_TIMEOUT_MS });
    const items = this.accept<BulkAnswer>(answer).items.flatMap((item) => Object.values(item));
    const failed = items.find((item) => item.error);
    if (failed) {
      const reason = `${failed._index} refused document ${failed._id}: ${reasonOf(failed.error)}`;
      throw this.endpoint.refusal(400, reason);
    }
  }

  /** Every document of an index, a page at a time. Scrolling is what both products share. */
  async *documents<Source>(index: string): AsyncGenerator<StoredDocument<Source>[]> {
    const search = { size: PAGE_SIZE, sort: ['_doc'] };
    let page = await this.call<ScrollPage<Source>>(
      'POST',
      `/${encodeURIComponent(index)}/_search?scroll=5m`,
      search,
    );
    try {
      for (;;) {
        if (page.timed_out || page._shards.failed > 0) {
          throw new StoreError('unreachable', `Some shards of ${index} did not answer.`);
        }
        if (page.hits.hits.length === 0) return;
        yield page.hits.hits;
        const next = { scroll: '5m', scroll_id: page._scroll_id };
        page = await this.call('POST', '/_search/scroll', next);
      }
    } finally {
      // It expires by itself, so failing to free it must not hide an earlier error.
      await this.find('DELETE', '/_search/scroll', { scroll_id: page._scroll_id }).catch(() => {});
    }
  }

  private send(request: HttpRequest): Promise<HttpAnswer> {
    return this.endpoint.send({ ...request, authorization: this.authorization });
  }

  private accept<Answer>({ status, body }: HttpAnswer): Answer {
    if (status >= 300) {
      throw this.endpoint.refusal(status, reasonOf((body as { error?: Cause } | null)?.error));
    }
    if (typeof body !== 'object') throw this.endpoint.impostor();
    return body as Answer;
  }
}
