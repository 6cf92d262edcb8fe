import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fetchArtifact } from './maven';
import { freePort, javaHome, LOOPBACK, QUICK_JVM, startServer } from './process';

const PRODUCTS = {
  elasticsearch: {
    title: 'Elasticsearch',
    version: '8.19.4',
    prefix: 'ES',
    settings: [
      'xpack.security.enabled: false',
      'telemetry.metrics.enabled: false',
      'telemetry.tracing.enabled: false',
    ],
  },
  opensearch: { title: 'OpenSearch', version: '2.19.6', prefix: 'OPENSEARCH', settings: [] },
};

const NOBODY = 65534;

/** Both products refuse to run as root, so root hands the folder to an unprivileged user. */
function unprivilegedUser(home: string): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, home]);
  chmodSync(path.dirname(home), 0o711);
  return { uid: NOBODY, gid: NOBODY };
}

/** Starts a single node in the empty folder `home`, and gives its URL. */
export async function startSearchNode(name: keyof typeof PRODUCTS, home: string): Promise<string> {
  const { title, version, prefix, settings } = PRODUCTS[name];
  const group = `org.${name}.distribution.integ-test-zip`;
  const files = fetchArtifact({ group, name, version, type: 'zip' });
  cpSync(path.join(files, `${name}-${version}`), home, { recursive: true });
  for (const folder of ['logs', 'plugins', 'tmp']) {
    mkdirSync(path.join(home, folder), { recursive: true });
  }

  const port = await freePort();
  const configuration = [
    `network.host: ${LOOPBACK}`,
    `http.port: ${port}`,
    'transport.port: 0',
    'discovery.type: single-node',
    'cluster.routing.allocation.disk.threshold_enabled: false',
    ...settings,
  ];
  writeFileSync(path.join(home, `config/${name}.yml`), configuration.join('\n'));

  const url = `http://${LOOPBACK}:${port}`;
  await startServer({
    name: `${title} ${version}`,
    command: path.join(home, 'bin', name),
    args: [],
    options: {
      cwd: home,
      ...unprivilegedUser(home),
      env: {
        PATH: process.env.PATH,
        NODE_ENV: 'test',
        [`${prefix}_JAVA_HOME`]: javaHome(),
        [`${prefix}_JAVA_OPTS`]: QUICK_JVM.join(' '),
        [`${prefix}_TMPDIR`]: path.join(home, 'tmp'),
      },
    },
    probe: async () => {
      const response = await fetch(`${url}/_cluster/health?wait_for_status=yellow&timeout=5s`);
      if (!response.ok) throw new Error(await response.text());
    },
  });
  return url;
}
