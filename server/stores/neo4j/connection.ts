import neo4j from 'neo4j-driver';
import type { Driver, QueryResult, Session } from 'neo4j-driver';
import type { CypherSession, Parameters, Row } from '../cypher/session';
import { messageOf, StoreError } from '../errors';
import type { StoreErrorCode } from '../errors';
import { hideSecrets } from '../http';
import { decodeRow, encodeParameters } from './values';

export interface Neo4jAddress {
  /** `bolt://` or `neo4j://`, with `+s` or `+ssc` for TLS. It may hold a user name and password. */
  url: string;
  username?: string;
  password?: string;
  /** The server's default when absent. */
  database?: string;
}

const CONNECT_TIMEOUT_MS = 15_000;

const ERROR_CODES: [RegExp, StoreErrorCode][] = [
  [/ServiceUnavailable|SessionExpired|DatabaseUnavailable/, 'unreachable'],
  [/TransactionTimedOut/, 'timeout'],
  [/ConstraintValidationFailed|ConstraintCreationFailed/, 'constraint'],
];

/** One database of a Neo4j server. Every failure is a `StoreError` that holds no secret. */
export class Neo4jConnection implements CypherSession {
  private readonly driver: Driver;
  private readonly server: string;
  private readonly password: string;
  private readonly database: string | undefined;
  /** In a cluster, this makes each query see the writes before it. */
  private readonly bookmarkManager = neo4j.bookmarkManager();

  /** Connects on first use. */
  constructor(address: Neo4jAddress) {
    if (!/^(bolt|neo4j)(\+s|\+ssc)?:\/\/./.test(address.url) || !URL.canParse(address.url)) {
      throw new StoreError('refused', 'A Neo4j address looks like bolt://host:7687.');
    }
    const url = new URL(address.url);
    const username = address.username || decodeURIComponent(url.username) || 'neo4j';
    this.password = address.password || decodeURIComponent(url.password);
    this.database = address.database || undefined;
    this.server = `${url.protocol}//${url.host}`;
    const token = this.password ? neo4j.auth.basic(username, this.password) : undefined;
    this.driver = neo4j.driver(this.server, token, {
      useBigInt: true,
      telemetryDisabled: true,
      connectionTimeout: CONNECT_TIMEOUT_MS,
      notificationFilter: { minimumSeverityLevel: 'OFF' },
    });
  }

  /** The server refuses any write. */
  read<Result = Row>(cypher: string, parameters?: Parameters): Promise<Result[]> {
    return this.run('READ', cypher, parameters);
  }

  write<Result = Row>(cypher: string, parameters?: Parameters): Promise<Result[]> {
    return this.run('WRITE', cypher, parameters);
  }

  async describe(): Promise<{ version: string; edition: string }> {
    const [kernel] = await this.read<{ version: string; edition: string }>(
      `CALL dbms.components() YIELD name, versions, edition WHERE name = 'Neo4j Kernel'
       RETURN versions[0] AS version, edition`,
    );
    if (!kernel) throw new StoreError('refused', `${this.server} does not answer as Neo4j does.`);
    return kernel;
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  /** Runs `work` in one transaction, which is always rolled back. */
  async trial<Result>(work: (session: CypherSession) => Promise<Result>): Promise<Result> {
    const session = this.openSession('WRITE');
    try {
      const transaction = session.beginTransaction();
      const run = <Rows>(cypher: string, parameters?: Parameters): Promise<Rows[]> =>
        this.rows(transaction.run(cypher, encodeParameters(parameters)));
      return await work({ read: run, write: run });
    } finally {
      await session.close();
    }
  }

  private openSession(defaultAccessMode: 'READ' | 'WRITE'): Session {
    const { database, bookmarkManager } = this;
    return this.driver.session({ database, defaultAccessMode, bookmarkManager });
  }

  /** Not retried here: a retry would hide the first error, and the publish retries whole steps. */
  private async run<Result>(
    mode: 'READ' | 'WRITE',
    cypher: string,
    parameters?: Parameters,
  ): Promise<Result[]> {
    const session = this.openSession(mode);
    try {
      return await this.rows(session.run(cypher, encodeParameters(parameters)));
    } finally {
      await session.close();
    }
  }

  private async rows<Result>(answer: Promise<QueryResult>): Promise<Result[]> {
    try {
      const { records } = await answer;
      return records.map((record) => decodeRow(record.entries()) as Result);
    } catch (error) {
      throw this.explain(error);
    }
  }

  private explain(error: unknown): StoreError {
    const status = String((error as { code?: unknown }).code);
    const code = ERROR_CODES.find(([pattern]) => pattern.test(status))?.[1] ?? 'refused';
    // The driver wraps a failed connection in a paragraph of advice on its own settings.
    const cause = messageOf(error).split('Caused by: ').at(-1)!;
    const message =
      code === 'unreachable'
        ? `Neo4j at ${this.server} cannot be reached: ${cause}`
        : messageOf(error);
    return new StoreError(code, hideSecrets(message, [this.password]));
  }
}
