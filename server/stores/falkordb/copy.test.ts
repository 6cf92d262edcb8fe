import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '@/testing/cli';
import { connectFalkor } from './connection';
import { startEmbeddedFalkor } from './embedded/start';

it('copies from several connections at once, while the server rewrites its files', async () => {
  const { connection, url, stop } = await startEmbeddedFalkor({ folder: tempFolder() });
  const other = await connectFalkor(url);
  onTestFinished(() => other.close().then(stop));
  await connection.write('g', 'UNWIND range(1, 20) AS i CREATE (:A {i: i})');
  // Slows the rewrite, so that the first copy is sure to meet it.
  await connection.command(['CONFIG', 'SET', 'rdb-key-save-delay', '300000']);
  await connection.command(['BGREWRITEAOF']);
  await Promise.all(
    [connection, other, connection, other].map((own, at) => own.copyGraph('g', `copy${at}`)),
  );
  for (const at of [0, 1, 2, 3]) {
    const { rows } = await connection.read(`copy${at}`, 'MATCH (n:A) RETURN count(n) AS nodes');
    expect(rows).toEqual([{ nodes: 20 }]);
  }
});
