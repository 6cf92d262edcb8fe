import { cypherLiteral } from '@/core/targets';
import type { CypherSession, Parameters, Row } from '../cypher/session';
import { messageOf, StoreError } from '../errors';
import { copyInTurn } from './copy';
import { ClientPool } from './pool';
import { decodeRows, decodeStatistics, NamesNeeded } from './reply';
import type { GraphNames, RawReply } from './reply';

const PING_PATIENCE_MS = 10_000;
const TIMEOUT_GRACE_MS = 10_000;

/** Stands in for a missing graph, so that `RETURN count(n)` still gives its row. */
const EMPTY_GRAPH = 'eom_empty';

export interface QueryOptions {
  timeoutMs?: number;
}

export interface QueryResult<Result = Row> {
  columns: string[];
  rows: Result[];
  /** Under the server's names, such as `Nodes created`. What is zero is left out. */
  statistics: Map<string, number>;
}

function isMissingGraph(error: unknown): boolean {
  return error instanceof StoreError && error.message.includes('on empty key');
}

function withParameters(cypher: string, parameters: Parameters): string {
  try {
    if (cypher.includes('\0')) throw new Error('A query cannot hold the NUL character.');
    const pairs = Object.entries(parameters).map(([name, value]) => {
      if (!/^[A-Za-z_]\w*$/.test(name)) throw new Error(`"${name}" cannot name a parameter.`);
      return `${name}=${cypherLiteral(value)}`;
    });
    return pairs.length > 0 ? `CYPHER ${pairs.join(' ')} ${cypher}` : cypher;
  } catch (cause) {
    throw new StoreError('bad-value', messageOf(cause), { cause });
  }
}

/**
 * A FalkorDB server. Every failure is a `StoreError`. Integers come back exactly, and doubles with
 * 15 digits: `selectValue` in core/targets reads them whole. Returning `properties(n)` is cheaper
 * than returning `n`, whose labels and keys must be looked up.
 */
export class FalkorConnection {
  private readonly pool: ClientPool;

  /** `redis://`, `rediss://`, `falkor://`, `falkors://` or `unix://`. Connects on first use. */
  constructor(
    url: string,
    private readonly isOwnServer = false,
  ) {
    this.pool = new ClientPool(url);
  }

  /** The server refuses any write. A graph that does not exist reads as an empty one. */
  async read<Result = Row>(
    graph: string,
    cypher: string,
    parameters: Parameters = {},
    options: QueryOptions = {},
  ): Promise<QueryResult<Result>> {
    const query = withParameters(cypher, parameters);
    try {
      return await this.query('GRAPH.RO_QUERY', graph, query, options);
    } catch (error) {
      if (!isMissingGraph(error)) throw error;
      await this.createGraph(EMPTY_GRAPH);
      return this.query('GRAPH.RO_QUERY', EMPTY_GRAPH, query, options);
    }
  }

  /** One atomic query. Creates the graph if need be. */
  async write<Result = Row>(
    graph: string,
    cypher: string,
    parameters: Parameters = {},
    options: QueryOptions = {},
  ): Promise<QueryResult<Result>> {
    return this.query('GRAPH.QUERY', graph, withParameters(cypher, parameters), options);
  }

  session(graph: string): CypherSession {
    return {
      read: async <Result>(cypher: string, parameters?: Parameters) =>
        (await this.read<Result>(graph, cypher, parameters)).rows,
      write: async <Result>(cypher: string, parameters?: Parameters) =>
        (await this.write<Result>(graph, cypher, parameters)).rows,
    };
  }

  /** Replaces `to` with a copy of `from`, indexes and constraints included. */
  async copyGraph(from: string, to: string): Promise<void> {
    await this.deleteGraph(to);
    if (await this.hasGraph(from)) {
      await copyInTurn((words) => this.command(words), from, to, this.isOwnServer);
    } else await this.createGraph(to);
  }

  /** A graph that does not exist is no error. */
  async deleteGraph(graph: string): Promise<void> {
    await this.command(['GRAPH.DELETE', graph]).catch((error: unknown) => {
      if (!isMissingGraph(error)) throw error;
    });
  }

  /** In the server's own format, indexes and constraints included. Null if there is no such graph. */
  async dumpGraph(graph: string): Promise<Buffer | null> {
    return (await this.pool.send(['DUMP', graph], undefined, true)) as Buffer | null;
  }

  async restoreGraph(graph: string, dump: Buffer): Promise<void> {
    await this.deleteGraph(graph);
    await this.pool.send(['RESTORE', graph, '0', dump]);
  }

  async hasGraph(graph: string): Promise<boolean> {
    return (await this.command(['EXISTS', graph])) === '1';
  }

  async listGraphs(): Promise<string[]> {
    const graphs = (await this.command(['GRAPH.LIST'])) as string[];
    return graphs.filter((graph) => graph !== EMPTY_GRAPH).sort();
  }

  /** Throws unless the server answers, and has the graph module. */
  async ping(): Promise<void> {
    await this.pool.send(['GRAPH.LIST'], PING_PATIENCE_MS);
  }

  /** Any other command. Integers in the answer are text. */
  command(words: string[]): Promise<unknown> {
    return this.pool.send(words);
  }

  async close(): Promise<void> {
    this.pool.close();
  }

  private async createGraph(graph: string): Promise<void> {
    await this.command(['GRAPH.QUERY', graph, 'RETURN 1']);
  }

  private async query<Result>(
    command: string,
    graph: string,
    query: string,
    { timeoutMs }: QueryOptions,
  ): Promise<QueryResult<Result>> {
    const limit = timeoutMs ? ['TIMEOUT', String(Math.ceil(timeoutMs))] : [];
    const patience = timeoutMs ? timeoutMs + TIMEOUT_GRACE_MS : undefined;
    const answer = await this.pool.send([command, graph, query, '--compact', ...limit], patience);
    // A query that returns nothing is answered by its statistics alone.
    const parts = answer as unknown[];
    const reply = (parts.length === 1 ? [[], [], ...parts] : parts) as RawReply;
    let rows: Row[];
    try {
      rows = decodeRows(reply);
    } catch (error) {
      if (!(error instanceof NamesNeeded)) throw error;
      rows = decodeRows(reply, await this.namesIn(graph));
    }
    const columns = reply[0].map(([, name]) => name);
    return { columns, rows: rows as Result[], statistics: decodeStatistics(reply[2]) };
  }

  /** Never cached: a graph can be replaced under the same name by another process. */
  private async namesIn(graph: string): Promise<GraphNames> {
    const list = async (procedure: string): Promise<string[]> => {
      const { rows } = await this.read<Record<string, string>>(graph, `CALL db.${procedure}()`);
      return rows.flatMap((row) => Object.values(row));
    };
    const [labels, edgeTypes, keys] = await Promise.all([
      list('labels'),
      list('relationshipTypes'),
      list('propertyKeys'),
    ]);
    return { labels, edgeTypes, keys };
  }
}

/** Connects, and throws with the server's reason where that fails. */
export async function connectFalkor(url: string): Promise<FalkorConnection> {
  if (!/^(rediss?|falkor(db)?s?|unix):\/\//.test(url)) {
    throw new StoreError('refused', 'A FalkorDB address looks like redis://host:6379.');
  }
  const connection = new FalkorConnection(url);
  try {
    await connection.ping();
    return connection;
  } catch (error) {
    await connection.close();
    throw error;
  }
}
