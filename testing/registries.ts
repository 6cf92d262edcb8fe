import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, vi } from 'vitest';
import { tempFolder } from './cli';
import { toolPath } from './sdk-tools';

export const REGISTRY_USER = { username: 'eom', password: 'a registry password' };

const digest = createHash('sha1').update(REGISTRY_USER.password).digest('base64');
const HTPASSWD = `${REGISTRY_USER.username}:{SHA}${digest}\n`;

const VERDACCIO_CONFIG = `storage: ./storage
auth: { htpasswd: { file: ./htpasswd, max_users: -1 } }
uplinks: {}
packages: { '**': { access: $all, publish: $authenticated } }
web: { enable: false }
log: { type: stdout, level: error }
`;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function serve(program: string, args: (port: number) => string[], cwd: string) {
  const port = await freePort();
  const child = spawn(program, args(port), { cwd, stdio: 'ignore' });
  afterAll(() => void child.kill());
  const url = `http://127.0.0.1:${port}/`;
  await vi.waitFor(() => fetch(url), { timeout: 120_000, interval: 200 });
  return url;
}

/** Real Verdaccio and pypiserver on loopback, with no uplink, until the file's tests end. */
export async function startRegistries() {
  const folder = tempFolder({
    'config.yaml': VERDACCIO_CONFIG,
    htpasswd: HTPASSWD,
    'wheels/.keep': '',
  });
  const verdaccio = toolPath('npm/node_modules/verdaccio/bin/verdaccio');
  const [npm, python] = await Promise.all([
    serve(
      process.execPath,
      (port) => [verdaccio, '-c', 'config.yaml', '-l', `127.0.0.1:${port}`],
      folder,
    ),
    serve(
      toolPath('python/bin/pypi-server'),
      (port) => `run -i 127.0.0.1 -p ${port} -P htpasswd --disable-fallback wheels`.split(' '),
      folder,
    ),
  ]);
  return { npm, python };
}
