import { spawn, spawnSync } from 'node:child_process';
import type { SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export const LOOPBACK = '127.0.0.1';

/** These servers live for minutes, so a quick start matters more than peak speed. */
export const QUICK_JVM = ['-Xms256m', '-Xmx768m', '-XX:TieredStopAtLevel=1'];

const START_LIMIT_MS = 180_000;
const running = new Set<number>();

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export function javaHome(): string {
  const { stderr } = spawnSync('java', ['-XshowSettings:properties', '-version']);
  const home = /java\.home = (.+)/.exec(String(stderr))?.[1];
  if (!home) throw new Error('The store tests need Java 17 or later on PATH.');
  return home.trim();
}

export interface ServerProcess {
  name: string;
  command: string;
  args: string[];
  options: SpawnOptions;
  /** Rejects until the server is ready. */
  probe(): Promise<unknown>;
}

/** Starts a server in a process group of its own, and waits until it answers. */
export async function startServer(server: ServerProcess): Promise<void> {
  const child = spawn(server.command, server.args, { ...server.options, detached: true });
  if (child.pid) running.add(child.pid);
  let output = '';
  let ended = false;
  const record = (text: unknown): void => {
    output = (output + String(text)).slice(-8000);
  };
  child.stdout?.on('data', record);
  child.stderr?.on('data', record);
  child.on('error', record).on('close', () => {
    ended = true;
    running.delete(child.pid ?? 0);
  });

  const startedAt = Date.now();
  for (;;) {
    try {
      await server.probe();
      console.log(
        `${server.name} is ready after ${Math.round((Date.now() - startedAt) / 1000)} s.`,
      );
      return;
    } catch (cause) {
      if (ended || Date.now() - startedAt > START_LIMIT_MS) {
        throw new Error(`${server.name} did not start. Its last output:\n${output}`, { cause });
      }
      await sleep(500);
    }
  }
}

/** Their data is thrown away, so nothing is gained by an orderly shutdown. */
export function stopServers(): void {
  for (const group of running) process.kill(-group, 'SIGKILL');
  running.clear();
}
