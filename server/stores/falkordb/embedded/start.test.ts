import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { tempFolder } from '@/testing/cli';
import { launchServer } from './process';
import { findPrograms } from './programs';
import { ask, reachSocket } from './socket';
import { startEmbeddedFalkor } from './start';

const COUNT = 'MATCH (n) RETURN count(n) AS nodes';

describe('the embedded FalkorDB', () => {
  it('keeps its data in a folder whose path is too long for a socket', async () => {
    const folder = path.join(tempFolder(), 'long name '.repeat(12));
    const first = await startEmbeddedFalkor({ folder });
    await first.connection.write('g', 'CREATE (:A), (:A)');
    await first.stop();
    const second = await startEmbeddedFalkor({ folder });
    expect((await second.connection.read('g', COUNT)).rows).toEqual([{ nodes: 2 }]);
    await second.stop();
  });

  it('replaces a server left by an earlier run', async () => {
    const folder = tempFolder();
    const socket = await reachSocket(folder);
    const leftover = launchServer(await findPrograms(folder), folder, socket.path);
    await leftover.ready;
    await ask(socket.path, 'GRAPH.QUERY g "CREATE (:A)"');
    const falkor = await startEmbeddedFalkor({ folder });
    await leftover.ended;
    expect((await falkor.connection.read('g', COUNT)).rows).toEqual([{ nodes: 1 }]);
    await falkor.stop();
  });

  it('comes back with every acknowledged write after it is killed', async () => {
    const { connection, stop } = await startEmbeddedFalkor({ folder: tempFolder() });
    await connection.write('g', 'CREATE (:A)');
    const info = await connection.command(['INFO', 'server']);
    process.kill(Number(/process_id:(\d+)/.exec(info)[1]), 'SIGKILL');
    const { rows } = await vi.waitFor(() => connection.read('g', COUNT), { timeout: 120_000 });
    expect(rows).toEqual([{ nodes: 1 }]);
    await stop();
  });

  it("gives the server's reason when it cannot start", async () => {
    const folder = tempFolder({ 'appendonlydir/appendonly.aof.manifest': 'nonsense\n' });
    await expect(startEmbeddedFalkor({ folder })).rejects.toThrow(/did not start: .*manifest/i);
  });
});
