import { describe, expect, it } from 'vitest';
import { mockServer } from '@/testing/mock-server';
import { ElasticsearchClient } from '../elasticsearch/client';
import { typedbStore } from '../typedb/store';
import { TypedbClient } from '../typedb/client';
import { parseJson, printJson } from './json';

const TRANSACTION = '0b0e7a3e-6f0a-4c52-9d59-3a1f1f6f2a10';
const login = (url: string) => ({ url, database: 'shop', username: 'admin', password: 'hunter2' });

describe('JSON with large integers', () => {
  it('keeps them whole, and leaves text and other numbers alone', () => {
    const text = String.raw`{"a":[-9223372036854775808,1.5,12],"b":"x\" 12345678901234567890"}`;
    expect(parseJson(text)).toEqual({ a: [-(2n ** 63n), 1.5, 12], b: 'x" 12345678901234567890' });
    expect(printJson(parseJson(text))).toBe(text);
  });
});

describe('a store behind HTTP', () => {
  it('is unreachable, with no password in the error, once it has gone', async () => {
    const { url, stop } = await mockServer(() => [200, {}]);
    await stop();
    const client = new ElasticsearchClient({ url: url.replace('//', '//elastic:hunter2@') });
    const error = await client.ping().catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'unreachable', message: expect.stringContaining(url) });
    expect(error.message).not.toContain('hunter2');
  });

  it('hides a password that the server repeats', async () => {
    const { url } = await mockServer((_, body) => [401, { message: `Bad: ${body.password}` }]);
    await expect(typedbStore(login(url)).ping()).rejects.toThrow('Bad: ***');
  });

  it('follows no redirect', async () => {
    const { url, paths } = await mockServer(() => [307, {}, { location: '/elsewhere' }]);
    await expect(typedbStore(login(url)).ping()).rejects.toThrow(/redirect/);
    expect(paths).toEqual(['/v1/signin']);
  });

  it('is told from another program, and from an old version', async () => {
    const { url } = await mockServer(() => [
      200,
      { token: 't', distribution: 'CE', version: '3.9.0' },
    ]);
    await expect(new ElasticsearchClient({ url }).ping()).rejects.toThrow(/does not answer as/);
    await expect(typedbStore(login(url)).ping()).rejects.toThrow(/3\.12\.2 or later/);
  });

  it('renews an expired token, and reports the first error rather than the closed transaction', async () => {
    let signIns = 0;
    const { url } = await mockServer((path, _, headers) => {
      if (path === '/v1/signin') return [200, { token: String((signIns += 1)) }];
      if (path.endsWith('/open')) return [200, { transactionId: TRANSACTION }];
      if (headers.authorization === 'Bearer 1') return [401, { message: 'Expired.' }];
      return path.endsWith('/query')
        ? [400, { message: 'The cause.' }]
        : [404, { message: 'Closed.' }];
    });
    const work = new TypedbClient(login(url)).transaction('schema', ({ run }) =>
      run('define entity a;'),
    );
    await expect(work).rejects.toThrow('The cause.');
    expect(signIns).toBe(2);
  });
});
