import { mkdtemp, rm, symlink } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** The socket always lies in the data folder, so that a server left behind is found there. */
export const SOCKET_FILE = 'falkordb.sock';

const LONGEST_SOCKET_PATH = 100;
const SHUTDOWN_PATIENCE_MS = 60_000;

export interface SocketPath {
  path: string;
  release(): Promise<void>;
}

/** A path to the folder's socket that is short enough to connect to: through a link, if need be. */
export async function reachSocket(folder: string): Promise<SocketPath> {
  const direct = path.join(folder, SOCKET_FILE);
  if (Buffer.byteLength(direct) <= LONGEST_SOCKET_PATH) {
    return { path: direct, release: () => Promise.resolve() };
  }
  const holder = await mkdtemp(path.join(tmpdir().length < 60 ? tmpdir() : '/tmp', 'eom-'));
  const link = path.join(holder, SOCKET_FILE);
  await symlink(direct, link);
  return { path: link, release: () => rm(holder, { recursive: true, force: true }) };
}

/** The start of the answer to one command, or undefined when nobody listens. */
export function ask(socketPath: string, command: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    let answer: string | undefined;
    const socket = connect(socketPath, () => {
      answer = '';
      socket.write(`${command}\r\n`);
    });
    socket.setTimeout(5000, () => socket.destroy());
    socket.on('data', (data) => {
      answer = data.toString();
      socket.destroy();
    });
    socket.on('error', () => socket.destroy());
    socket.on('close', () => resolve(answer));
  });
}

/** Asks whichever server holds the socket to stop. No process id is trusted: it may be stale. */
export async function stopServerAt(socketPath: string): Promise<boolean> {
  const deadline = Date.now() + SHUTDOWN_PATIENCE_MS;
  let found = false;
  while ((await ask(socketPath, 'SHUTDOWN NOSAVE')) !== undefined) {
    found = true;
    if (Date.now() > deadline) {
      throw new Error(`An earlier FalkorDB server still holds ${socketPath} and does not stop.`);
    }
    await sleep(50);
  }
  return found;
}
