import { chmod, mkdir } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../errors';
import { FalkorConnection } from '../connection';
import { forgetTurn } from '../copy';
import { launchServer } from './process';
import type { ServerProcess } from './process';
import { findPrograms } from './programs';
import { reachSocket, stopServerAt } from './socket';

const FIRST_RESTART_DELAY_MS = 100;
const LONGEST_RESTART_DELAY_MS = 30_000;

export interface EmbeddedFalkorOptions {
  /** The caller must hold the lock on it: any server found there is taken for a leftover. */
  folder: string;
  log?: { info(message: string): void; warn(message: string): void };
}

export interface EmbeddedFalkor {
  connection: FalkorConnection;
  /** For `connectFalkor`. */
  url: string;
  stop(): Promise<void>;
}

/** Runs a real FalkorDB on a private socket, and restarts it if it dies. Throws where none can run. */
export async function startEmbeddedFalkor(options: EmbeddedFalkorOptions): Promise<EmbeddedFalkor> {
  const { log } = options;
  const folder = path.resolve(options.folder);
  await mkdir(folder, { recursive: true });
  await chmod(folder, 0o700);
  const programs = await findPrograms(folder);
  const socket = await reachSocket(folder);
  const stopping = new AbortController();
  let server: ServerProcess;

  try {
    if (await stopServerAt(socket.path)) log?.info('Stopped a FalkorDB left by an earlier run.');
    server = launchServer(programs, folder, socket.path);
    await server.ready;
  } catch (error) {
    await socket.release();
    throw error;
  }

  const keepRunning = async (): Promise<void> => {
    let delay = FIRST_RESTART_DELAY_MS;
    for (await server.ended; !stopping.signal.aborted; await server.ended) {
      log?.warn('FalkorDB has stopped. Starting it again.');
      try {
        await sleep(delay, undefined, { signal: stopping.signal });
        server = launchServer(programs, folder, socket.path);
        await server.ready;
        delay = FIRST_RESTART_DELAY_MS;
      } catch (error) {
        if (!stopping.signal.aborted) log?.warn(messageOf(error));
        delay = Math.min(delay * 4, LONGEST_RESTART_DELAY_MS);
      }
    }
  };
  const supervision = keepRunning();

  const url = `unix://${socket.path}`;
  const connection = new FalkorConnection(url, true);
  await forgetTurn((words) => connection.command(words));
  const stop = async (): Promise<void> => {
    stopping.abort();
    await connection.close();
    await server.stop();
    await supervision;
    await socket.release();
  };
  return { connection, url, stop };
}
