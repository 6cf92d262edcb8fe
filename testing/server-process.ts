import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { FalkorConnection } from '@/server/stores/falkordb/connection';
import { apiClient } from './api';
import { EOM_BIN } from './cli';

export const ADMIN_TOKEN = 'test-admin-token';

/** Runs the built `eom serve` as a process of its own, and resolves when it is ready. */
export async function startServerProcess(dataDir: string, env: Record<string, string> = {}) {
  const child = spawn(process.execPath, [EOM_BIN, 'serve', '--data-dir', dataDir], {
    env: { ...process.env, EOM_PORT: '0', EOM_BOOTSTRAP_TOKEN: ADMIN_TOKEN, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  const abandon = () => child.kill('SIGKILL');
  process.on('exit', abandon);
  void exited.then(() => process.off('exit', abandon));

  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const collect = (chunk: Buffer) => {
      output += chunk;
      const address = /running at (\S+)/.exec(output)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on('data', collect);
    child.stderr.on('data', collect);
    child.on('close', () => reject(new Error(`The server ended:\n${output}`)));
  });

  return {
    url,
    dataDir,
    pid: child.pid,
    api: apiClient(url, ADMIN_TOKEN),
    /** For `eom()`, as the admin. */
    env: { EOM_URL: url, EOM_TOKEN: ADMIN_TOKEN },
    output: () => output,
    /** Resolves to its exit code. */
    async stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

export type ServerProcess = Awaited<ReturnType<typeof startServerProcess>>;

/** Reads straight from the FalkorDB that the server runs, past the studio. */
export async function readEmbeddedGraph({ dataDir }: ServerProcess, graph: string, cypher: string) {
  const connection = new FalkorConnection(`unix://${path.join(dataDir, 'falkordb/falkordb.sock')}`);
  try {
    return (await connection.read(graph, cypher)).rows;
  } finally {
    await connection.close();
  }
}
