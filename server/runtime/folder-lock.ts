import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, readdir, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import type { Server } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';

export type Unlock = () => Promise<void>;

const LONGEST_SOCKET_PATH = 100;

function inUse(folder: string): Error {
  return new Error(
    `Another EOM Studio is using ${folder}. Stop it, or choose another folder with --data-dir.`,
  );
}

async function listen(address: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(address).unref(), 'listening');
  return server;
}

async function isListening(address: string): Promise<boolean> {
  const socket = connect(address);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '');
  } finally {
    socket.destroy();
  }
}

async function lockByPipe(folder: string): Promise<Unlock> {
  const name = createHash('sha256')
    .update(await realpath(folder))
    .digest('hex');
  const server = await listen(`\\\\.\\pipe\\eom-${name}`).catch(() => {
    throw inUse(folder);
  });
  return async () => void server.close();
}

/** Each contender listens first and looks for the others second, so two can never both win. */
async function lockBySocket(folder: string): Promise<Unlock> {
  const sockets = path.join(folder, 'lock');
  const own = randomBytes(6).toString('hex');
  await mkdir(sockets, { recursive: true });

  const isTooLong = Buffer.byteLength(path.join(sockets, own)) > LONGEST_SOCKET_PATH;
  const detour = isTooLong ? await mkdtemp(path.join(tmpdir(), 'eom-')) : undefined;
  const reachable = detour ? path.join(detour, 'lock') : sockets;
  try {
    if (detour) await symlink(sockets, reachable);
    const server = await listen(path.join(reachable, own));
    const unlock = async (): Promise<void> => {
      server.close();
      await rm(path.join(sockets, own), { force: true });
    };
    for (const other of (await readdir(sockets)).filter((name) => name !== own)) {
      if (await isListening(path.join(reachable, other))) {
        await unlock();
        throw inUse(folder);
      }
      await rm(path.join(sockets, other), { force: true });
    }
    return unlock;
  } finally {
    if (detour) await rm(detour, { recursive: true });
  }
}

/** The lock is a listening socket, which the system frees however the process ends. */
export function lockFolder(folder: string): Promise<Unlock> {
  return process.platform === 'win32' ? lockByPipe(folder) : lockBySocket(folder);
}
