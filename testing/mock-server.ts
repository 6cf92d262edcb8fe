import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, createServer as createTcpServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** Answers JSON on loopback with `[status, body, headers]`, until the test ends. */
export async function mockServer(answer) {
  const paths: string[] = [];
  const server = createServer(async (request, response) => {
    paths.push(request.url);
    const sent = JSON.parse((await text(request)) || 'null');
    const [status, body, headers] = answer(request.url, sent, request.headers);
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, paths, stop };
}

/** Accepts one password, and fails at anything beyond a test of the connection. */
export function signInOnlyTypedb(password: string) {
  return mockServer((path, body) => {
    if (path === '/v1/signin')
      return body.password === password
        ? [200, { token: 't' }]
        : [401, { message: 'Invalid credential.' }];
    if (path === '/v1/version') return [200, { distribution: 'TypeDB CE', version: '3.12.3' }];
    return [404, { message: 'Not here.' }];
  });
}

/** Stands before a test's server, and plays dead from the first request that holds `line.cutAt`. */
export async function brittleLine(target: string) {
  const url = new URL(target);
  const line = { url: '', cutAt: '', isCut: false };
  const destination =
    url.protocol === 'unix:'
      ? { path: url.pathname }
      : { host: url.hostname, port: Number(url.port) };
  const server = createTcpServer((near) => {
    const far = connect(destination);
    const end = () => [near, far].forEach((socket) => socket.destroy());
    for (const socket of [near, far]) socket.on('error', end).on('close', end);
    far.pipe(near);
    near.on('data', (data) => {
      line.isCut ||= line.cutAt !== '' && data.includes(line.cutAt);
      if (line.isCut) end();
      else far.write(data);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const near = url.protocol === 'unix:' ? new URL('redis://127.0.0.1') : url;
  near.port = String(server.address().port);
  return Object.assign(line, { url: near.href });
}
