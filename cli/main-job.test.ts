import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { eom, tempFolder } from '@/testing/cli';
import { corpusPath, hasCorpus } from '@/testing/corpus';
import { preparedDataFolder } from '@/testing/data-folder';
import { propose } from '@/testing/proposals';
import { readEmbeddedGraph, startServerProcess } from '@/testing/server-process';
import { startTestStudio } from '@/testing/studio';

it.runIf(hasCorpus)(
  'takes the bookstore from a new Space to a release that outlives kill -9',
  async () => {
    const dataDir = await preparedDataFolder();
    let server = await startServerProcess(dataDir);
    onTestFinished(() => server.stop());
    const as =
      (token) =>
      (...args) =>
        eom([...args, '--space', 'books', '--json'], { ...server.env, ...token });
    const admin = as();

    const created = await admin(
      'space',
      'create',
      'books',
      '--from',
      corpusPath('typeql/bookstore.tql'),
    );
    expect(created.json).toMatchObject({
      version: '1.0.0',
      counts: { functions: expect.any(Number) },
    });
    const reviewers = [];
    for (const role of ['steward', 'architect']) {
      const { token } = (await admin('user', 'add', `${role}@example.com`, '--token')).json;
      await admin('member', 'add', `${role}@example.com`, '--role', role);
      reviewers.push(as({ EOM_TOKEN: token }));
    }

    const folder = tempFolder();
    const file = path.join(folder, 'bookstore.tql');
    await admin('branch', 'create', 'unique-titles');
    await admin('pull', folder, '--branch', 'unique-titles');
    writeFileSync(file, readFileSync(file, 'utf8').replace('owns title,', 'owns title @unique,'));
    await admin('push', folder, '--branch', 'unique-titles', '-m', 'Make titles unique');
    const opened = await admin(
      'pr',
      'open',
      '--branch',
      'unique-titles',
      '--title',
      'Unique titles',
      '--wait',
    );
    expect(opened.json).toMatchObject({
      number: 1,
      state: 'IN_REVIEW',
      class: 'BREAKING',
      violations: [],
    });
    expect(opened.json.edits).toMatchObject([{ path: 'book.title', class: 'BREAKING' }]);

    expect((await admin('pr', 'approve', '1')).exitCode).toBe(1);
    await reviewers[0]('pr', 'approve', '1');
    const refused = await admin('pr', 'merge', '1', '--yes');
    expect(refused).toMatchObject({
      exitCode: 1,
      json: { missing: [expect.stringContaining('architect')] },
    });
    await reviewers[1]('pr', 'approve', '1');
    expect(await admin('pr', 'merge', '1')).toMatchObject({
      exitCode: 0,
      json: { version: '2.0.0' },
    });

    await expect(startServerProcess(dataDir)).rejects.toThrow('Another EOM Studio is using');
    await server.stop('SIGKILL');
    server = await startServerProcess(dataDir);
    const constraints = () => readEmbeddedGraph(server, 'eom_books_data', 'CALL db.constraints()');
    const uniqueTitle = expect.objectContaining({
      type: 'UNIQUE',
      label: 'ObjType_book',
      properties: ['title'],
    });
    expect(await constraints()).toContainEqual(uniqueTitle);
    expect((await admin('pr', 'show', '1')).json).toMatchObject({
      state: 'MERGED',
      version: '2.0.0',
    });
    expect(await admin('drift')).toMatchObject({ exitCode: 0, json: { drift: [] } });

    expect((await admin('rollback', '--reason', 'Reprints share titles')).json.undoes).toBe(
      '2.0.0',
    );
    expect(await constraints()).not.toContainEqual(uniqueTitle);
    expect((await admin('status')).json).toMatchObject({
      published: true,
      releases: { length: 3 },
    });
    expect(await server.stop()).toBe(0);
    await expect(constraints()).rejects.toThrow();
  },
  400_000,
);

it('reviews and merges without FalkorDB, and publishes once there is one', async () => {
  const EOM_DATA_DIR = await preparedDataFolder();
  let t = await startTestStudio({ EOM_DATA_DIR, EOM_FALKORDB_URL: 'off' });
  onTestFinished(() => t.stop());
  const space = await t.space({}, 'experimental');
  const target = await propose(t.admin.api, space, { 'a.yaml': 'object_type: a\n' });
  const merged = await eom(['pr', 'merge', String(target.number), '--json'], t.admin.env);
  expect(merged).toMatchObject({ exitCode: 0, json: { version: '1.1.0' } });
  expect(merged.json.checks).toContainEqual(
    expect.objectContaining({ name: 'rehearsal', status: 'skipped' }),
  );
  expect((await t.admin.api.studio.status.query()).graphProblem).toBe('It is turned off.');

  await t.stop();
  t = await startTestStudio({ EOM_DATA_DIR });
  await t.jobs.idle();
  const { stores } = await t.admin.api.releases.status.query({ space });
  expect(stores.map(({ state, version }) => `${state} ${version}`)).toEqual([
    'applied 1.1.0',
    'applied 1.1.0',
  ]);
});
