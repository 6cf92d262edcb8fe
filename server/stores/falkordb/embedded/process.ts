import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, renameSync } from 'node:fs';
import { totalmem } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Programs } from './programs';
import { ask, SOCKET_FILE } from './socket';

const LOG_FILE = 'server.log';
const STOP_PATIENCE_MS = 15_000;
const WATCH_EVERY_MS = 10_000;
const MOST_SILENCES = 12;
const DAY_MS = 86_400_000;

export interface ServerProcess {
  /** Settles when the process has ended, for whatever cause. */
  ended: Promise<void>;
  /** Settles once the data is loaded; fails with the server's own reason. */
  ready: Promise<void>;
  stop(): Promise<void>;
}

function serverArguments(module: string, folder: string): string[] {
  const settings = {
    port: '0',
    unixsocket: SOCKET_FILE,
    unixsocketperm: '600',
    save: '',
    appendonly: 'yes',
    appendfsync: 'always',
    // A start fails on a locale that the system names but lacks.
    'locale-collate': 'C',
  };
  const moduleSettings = {
    // Otherwise the append-only file holds queries, which are replayed without their indexes.
    EFFECTS_THRESHOLD: '0',
    // Without a maximum, a query's own time limit does not apply to writes.
    TIMEOUT_MAX: String(DAY_MS),
    // A runaway query in the console fails by itself, before the system ends the server.
    QUERY_MEM_CAPACITY: String(Math.round(totalmem() / 4)),
    TEMP_FOLDER: '.',
    IMPORT_FOLDER: path.join(folder, 'import/'),
  };
  return [
    ...Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]),
    ...['--loadmodule', module, ...Object.entries(moduleSettings).flat()],
  ];
}

function reasonInLog(folder: string): string {
  const log = readFileSync(path.join(folder, LOG_FILE), 'utf8');
  if (log.includes('libgomp')) return 'it needs the system library libgomp1';
  const lines = log.trim().split('\n');
  const fault = lines.find((line) => /failed|fatal|error|bad /i.test(line)) ?? lines.at(-1);
  return fault?.replace(/^\d+:\w .*? [#*] /, '') || 'it ended without a message';
}

/**
 * Ends the server should we be killed: the shell's input closes only when this process is gone.
 * A deadlocked server would ignore a gentler signal.
 */
function guardAgainstOrphaning(pid: number): () => void {
  const guard = spawn('/bin/sh', ['-c', 'read -r _ || kill -9 "$0"', String(pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without a shell there is no guard, and the next start stops what is left.
  guard.on('error', () => undefined);
  return () => guard.kill();
}

/** Queries never hold up a ping, so a server that answers none for minutes is deadlocked. */
function watchForDeadlock(socket: string, onDeadlock: () => void): NodeJS.Timeout {
  let silences = 0;
  const look = async (): Promise<void> => {
    silences = (await ask(socket, 'PING')) === '' ? silences + 1 : 0;
    if (silences >= MOST_SILENCES) onDeadlock();
  };
  return setInterval(() => void look(), WATCH_EVERY_MS).unref();
}

export function launchServer(programs: Programs, folder: string, socket: string): ServerProcess {
  const logFile = path.join(folder, LOG_FILE);
  // It tells why the server before this one ended.
  if (existsSync(logFile)) renameSync(logFile, `${logFile}.previous`);
  const log = openSync(logFile, 'w');
  // In a process group of its own, Ctrl-C does not reach it before our last writes have.
  const child = spawn(programs.server, serverArguments(programs.module, folder), {
    cwd: folder,
    detached: true,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  const dismissGuard = child.pid === undefined ? undefined : guardAgainstOrphaning(child.pid);

  let running = true;
  let watch: NodeJS.Timeout | undefined;
  const ended = new Promise<void>((resolve) => {
    const finish = (): void => {
      running = false;
      clearInterval(watch);
      dismissGuard?.();
      resolve();
    };
    child.once('exit', finish).on('error', finish);
  });

  const awaitReadiness = async (): Promise<void> => {
    while (running) {
      if ((await ask(socket, 'PING'))?.startsWith('+PONG')) {
        if (running) watch = watchForDeadlock(socket, () => child.kill('SIGKILL'));
        return;
      }
      await sleep(25);
    }
    throw new Error(`FalkorDB did not start: ${reasonInLog(folder)} (see ${logFile}).`);
  };

  const stop = async (): Promise<void> => {
    child.kill('SIGTERM');
    // Every acknowledged write is already on disk, so a server stuck in a query can be killed.
    const impatience = setTimeout(() => child.kill('SIGKILL'), STOP_PATIENCE_MS);
    await ended;
    clearTimeout(impatience);
  };
  return { ended, ready: awaitReadiness(), stop };
}
