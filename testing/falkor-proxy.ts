import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { sharedFalkor } from './falkordb';

/**
 * Stands before the shared FalkorDB. `proxy.decide` sees each command's text and may answer
 * 'drop' (the connection ends), 'hold' (nothing happens), 'hold-answer' (it runs, unanswered) or an Error.
 */
export async function falkorProxy() {
  const { url, connection } = await sharedFalkor();
  const sockets = new Set();
  const proxy = { url: '', connection, decide: (_command: string) => undefined };
  const server = createServer((client) => {
    const upstream = connect(url.slice('unix://'.length));
    let holdsAnswer = false;
    for (const socket of [client, upstream]) {
      sockets.add(socket);
      socket.on('error', () => undefined);
      socket.on('close', () => [client, upstream].forEach((end) => end.destroy()));
    }
    upstream.on('data', (answer) => holdsAnswer || client.write(answer));
    client.on('data', (command) => {
      const verdict = proxy.decide(command.toString());
      holdsAnswer = verdict === 'hold-answer';
      if (verdict === 'drop') client.destroy();
      else if (verdict instanceof Error) client.write(`-${verdict.message}\r\n`);
      else if (verdict !== 'hold') upstream.write(command);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  proxy.url = `redis://127.0.0.1:${server.address().port}`;
  return proxy;
}
