import { randomUUID } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { ElasticsearchClient } from '@/server/stores';
import { removeIndices } from '@/server/stores';
import { Neo4jConnection } from '@/server/stores/neo4j/connection';
import { TypedbClient } from '@/server/stores/typedb/client';

/** `npm run test:stores` starts the servers and sets these. A test without its server is skipped. */
export const NEO4J_URL = process.env.EOM_TEST_NEO4J_URL ?? '';
export const TYPEDB_URL = process.env.EOM_TEST_TYPEDB_URL ?? '';
export const SEARCH_URLS = {
  Elasticsearch: process.env.EOM_TEST_ELASTICSEARCH_URL ?? '',
  OpenSearch: process.env.EOM_TEST_OPENSEARCH_URL ?? '',
};

const freshName = () => `test-${randomUUID().slice(0, 8)}`;

/** Community has one database, so it is emptied, and tests that use it run one at a time. */
export async function emptyNeo4j() {
  const session = new Neo4jConnection({ url: NEO4J_URL });
  onTestFinished(() => session.close());
  await session.write('MATCH (n) DETACH DELETE n');
  for (const { name } of await session.read('SHOW CONSTRAINTS YIELD name')) {
    await session.write(`DROP CONSTRAINT \`${name}\``);
  }
  for (const { name } of await session.read('SHOW RANGE INDEXES YIELD name')) {
    await session.write(`DROP INDEX \`${name}\``);
  }
  return session;
}

/** A database that does not exist yet, and is deleted after the test. */
export function freshTypedb() {
  const { username, password } = new URL(TYPEDB_URL);
  const address = {
    url: TYPEDB_URL,
    database: freshName(),
    username: decodeURIComponent(username) || 'admin',
    password: decodeURIComponent(password) || 'password',
  };
  const client = new TypedbClient(address);
  onTestFinished(() => client.deleteDatabase());
  const run = (type, query) => client.transaction(type, (transaction) => transaction.run(query));
  return { address, client, run };
}

export function freshIndices(url: string) {
  const [client, space] = [new ElasticsearchClient({ url }), freshName()];
  onTestFinished(() => removeIndices(client, space));
  return { client, space };
}
