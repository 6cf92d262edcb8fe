import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import neo4j from 'neo4j-driver';
import { fetchArtifact } from './maven';
import { freePort, LOOPBACK, QUICK_JVM, startServer } from './process';

const NEO4J = { group: 'org.neo4j', name: 'neo4j', version: '5.26.30', type: 'jar' } as const;

/** A new server refuses every other statement until its first password has been changed. */
async function setPassword(address: string, password: string): Promise<void> {
  const driver = neo4j.driver(`bolt://${address}`, neo4j.auth.basic('neo4j', 'neo4j'), {
    telemetryDisabled: true,
  });
  try {
    await driver
      .session({ database: 'system' })
      .run("ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password", { password });
  } finally {
    await driver.close();
  }
}

/** Starts Neo4j Community in the empty folder `home`, and gives its URL with credentials. */
export async function startNeo4j(home: string): Promise<string> {
  const jars = fetchArtifact(NEO4J);
  const address = `${LOOPBACK}:${await freePort()}`;
  const password = randomUUID();
  const settings = [
    `server.default_listen_address=${LOOPBACK}`,
    'server.bolt.enabled=true',
    `server.bolt.listen_address=${address}`,
    'server.http.enabled=false',
    'server.https.enabled=false',
    'server.memory.pagecache.size=64m',
    'db.tx_log.preallocate=false',
    'dbms.usage_report.enabled=false',
    'server.bolt.telemetry.enabled=false',
    'client.allow_telemetry=false',
  ];
  writeFileSync(path.join(home, 'neo4j.conf'), settings.join('\n'));
  await startServer({
    name: `Neo4j ${NEO4J.version}`,
    command: 'java',
    args: [
      ...QUICK_JVM,
      '-XX:+UseSerialGC',
      '-cp',
      path.join(jars, '*'),
      'org.neo4j.server.CommunityEntryPoint',
      `--home-dir=${home}`,
      `--config-dir=${home}`,
    ],
    options: { cwd: home },
    probe: () => setPassword(address, password),
  });
  return `bolt://neo4j:${password}@${address}`;
}
