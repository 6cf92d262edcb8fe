import { z } from 'zod';
import { tokenize } from '@/core/typeql';
import { StoreError } from '../errors';
import { HttpEndpoint, printJson } from '../http';
import type { HttpAnswer, HttpRequest } from '../http';

export interface DatabaseAddress {
  url: string;
  database: string;
  username: string;
  password: string;
}

export type TypedbScalar = string | number | bigint | boolean;

export interface Concept {
  kind: string;
  iid?: string;
  label?: string;
  type?: { label: string };
  value?: TypedbScalar;
  valueType?: string;
}

export type ConceptRow = Record<string, Concept | undefined>;
export type GivenRow = Record<string, TypedbScalar>;

export interface TypedbAnswer {
  answerType: 'ok' | 'conceptRows' | 'conceptDocuments';
  answers: unknown[];
  /** There were more answers than the limit. */
  truncated: boolean;
}

export interface TypedbTransaction {
  /** At most `limit` answers. */
  page(query: string, limit: number): Promise<TypedbAnswer>;
  /** Every answer, or an error. With `given`, the query runs once for each of those rows. */
  run(query: string, given?: readonly GivenRow[]): Promise<ConceptRow[]>;
}

const MOST_ANSWERS = 500_000;
/** Well under the 2 MB at which servers up to 3.12.3 refuse a request. */
const BATCH_BYTES = 1_000_000;
const TRANSACTION_TIMEOUT_MS = 30 * 60_000;

const failure = z.object({ message: z.string() });
const serverVersion = z.object({ distribution: z.string(), version: z.string() });

export function inBatches<Item>(items: readonly Item[], bytes: number): Item[][] {
  const batches: Item[][] = [];
  let filled = Infinity;
  for (const item of items) {
    const size = Buffer.byteLength(printJson(item)) + 1;
    if (filled + size > bytes) {
      batches.push([]);
      filled = 0;
    }
    batches.at(-1)!.push(item);
    filled += size;
  }
  return batches;
}

/** One database of a TypeDB 3 server, by its HTTP API. */
export class TypedbClient {
  private readonly endpoint: HttpEndpoint;
  private readonly databasePath: string;
  private token: string | undefined;

  constructor(private readonly address: DatabaseAddress) {
    this.endpoint = new HttpEndpoint('TypeDB', address.url, [address.password]);
    this.databasePath = `/v1/databases/${encodeURIComponent(address.database)}`;
  }

  async version(): Promise<z.infer<typeof serverVersion>> {
    return this.expect(serverVersion, await this.call({ method: 'GET', path: '/v1/version' }));
  }

  async hasDatabase(): Promise<boolean> {
    const answer = await this.send({ method: 'GET', path: this.databasePath });
    if (answer.status !== 404) this.accept(answer);
    return answer.status !== 404;
  }

  async createDatabase(): Promise<void> {
    if (!(await this.hasDatabase())) await this.call({ method: 'POST', path: this.databasePath });
  }

  async deleteDatabase(): Promise<void> {
    if (await this.hasDatabase()) await this.call({ method: 'DELETE', path: this.databasePath });
  }

  /** The whole schema as a `define` query. Empty when there is no database yet. */
  async schema(): Promise<string> {
    if (!(await this.hasDatabase())) return '';
    const text = await this.call({ method: 'GET', path: `${this.databasePath}/schema` });
    return this.expect(z.string(), text);
  }

  /** Commits when `work` succeeds, else keeps nothing. A `trial` may do anything, and never commits. */
  async transaction<Result>(
    type: 'read' | 'write' | 'schema' | 'trial',
    work: (transaction: TypedbTransaction) => Promise<Result>,
    timeoutMs = TRANSACTION_TIMEOUT_MS,
  ): Promise<Result> {
    const opened = await this.call({
      method: 'POST',
      path: '/v1/transactions/open',
      body: {
        databaseName: this.address.database,
        transactionType: type === 'trial' ? 'schema' : type,
        transactionOptions: { transactionTimeoutMillis: timeoutMs },
      },
    });
    const { transactionId } = this.expect(z.object({ transactionId: z.uuid() }), opened);
    const path = `/v1/transactions/${transactionId}`;
    let committed = false;
    try {
      const result = await work(this.queries(`${path}/query`, timeoutMs));
      if (type === 'read' || type === 'trial') return result;
      await this.call({ method: 'POST', path: `${path}/commit`, timeoutMs });
      committed = true;
      return result;
    } finally {
      // A failed query has closed the transaction already: its error is the one to report.
      if (!committed) await this.send({ method: 'POST', path: `${path}/close` }).catch(() => {});
    }
  }

  private queries(path: string, timeoutMs: number): TypedbTransaction {
    const ask = async (query: string, limit: number, rows?: GivenRow[]): Promise<TypedbAnswer> => {
      if (query.includes('@cascade') && tokenize(query).some(({ text }) => text === '@cascade')) {
        throw new StoreError('refused', '`@cascade` is never sent: it crashes the TypeDB server.');
      }
      const queryOptions = { answerCountLimit: limit, includeQueryStructure: false };
      const body = { query, queryOptions, givenRows: rows };
      const answer = await this.send({ method: 'POST', path, body, timeoutMs });
      const { answerType, answers } = this.accept(answer) as TypedbAnswer;
      return { answerType, answers: answers ?? [], truncated: answer.status === 206 };
    };
    return {
      page: ask,
      run: async (query, given) => {
        const found: ConceptRow[] = [];
        for (const batch of given ? inBatches(given, BATCH_BYTES) : [undefined]) {
          const { answers, truncated } = await ask(query, MOST_ANSWERS, batch);
          if (truncated) {
            const most = MOST_ANSWERS.toLocaleString('en');
            throw new StoreError('refused', `One step reaches over ${most} records: ${query}`);
          }
          for (const answer of answers) found.push((answer as { data: ConceptRow }).data);
        }
        return found;
      },
    };
  }

  private async call(request: HttpRequest): Promise<unknown> {
    return this.accept(await this.send(request));
  }

  /** Tokens expire, so a refused one is replaced once. The server has then run nothing. */
  private async send(request: HttpRequest): Promise<HttpAnswer> {
    if (this.token) {
      const answer = await this.endpoint.send({ ...request, authorization: this.token });
      if (answer.status !== 401) return answer;
    }
    const { username, password } = this.address;
    const body = { username, password };
    const signedIn = this.accept(
      await this.endpoint.send({ method: 'POST', path: '/v1/signin', body }),
    );
    this.token = `Bearer ${this.expect(z.object({ token: z.string() }), signedIn).token}`;
    return this.endpoint.send({ ...request, authorization: this.token });
  }

  private accept({ status, body }: HttpAnswer): unknown {
    if (status < 300) return body;
    throw this.endpoint.refusal(status, failure.safeParse(body).data?.message.trim());
  }

  private expect<Shape>(shape: z.ZodType<Shape>, body: unknown): Shape {
    const parsed = shape.safeParse(body);
    if (!parsed.success) throw this.endpoint.impostor();
    return parsed.data;
  }
}
