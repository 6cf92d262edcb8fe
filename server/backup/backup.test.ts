import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { apiClient } from '@/testing/api';
import { eom, tempFolder } from '@/testing/cli';
import { preparedDataFolder } from '@/testing/data-folder';
import { propose, release } from '@/testing/proposals';
import { startTestStudio } from '@/testing/studio';
import { nightlyBackupJob } from './nightly';

const customer = (properties) => ({
  'customer.yaml': `object_type: customer\nprimary_key: id\nproperties: { id: integer, ${properties} }\n`,
});

// Always embedded: where the tests run on PostgreSQL, the restore is the move to it.
const source = await startTestStudio({
  EOM_DATA_DIR: await preparedDataFolder(),
  EOM_NIGHTLY_BACKUPS: '2',
});
afterAll(() => source.stop());

it('brings back repositories, reviews, the audit log, secrets, objects and archives', async ({
  onTestFinished,
}) => {
  const space = await source.space(customer('fax: string'), 'experimental');
  const graph = `eom_${space}_data`;
  const steward = await source.person(space, 'steward');
  // More nodes than FalkorDB keeps under one key when it saves a graph.
  await source.studio.graph.connection.write(
    graph,
    `UNWIND range(1, 120000) AS n CREATE (:Filler {n: n}) WITH count(*) AS made
     CREATE (:ObjType_customer {_id: '1', id: 9007199254740993, fax: '007'})`,
  );
  await release(source.admin.api, space, customer('name: string'));
  const target = await propose(source.admin.api, space, customer('name: string, age: integer'));
  await steward.api.proposals.review.mutate({
    ...target,
    verdict: 'approved',
    body: 'Fine “by” me',
  });
  const sealed = source.studio.secrets.encrypt('a password');

  const file = path.join(tempFolder(), 'all.eom-backup');
  expect((await eom(['backup', file], steward.env)).exitCode).toBe(1);
  expect((await eom(['backup', file], source.admin.env)).stderr).toBe('');
  expect((await eom(['restore', file], source.admin.env)).stderr).toContain('has Spaces');

  const copy = await startTestStudio({ EOM_BOOTSTRAP_TOKEN: 'another-token' });
  onTestFinished(() => copy.stop());
  writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, -200));
  expect((await eom(['restore', `${file}.cut`], copy.admin.env)).stderr).toContain('cut short');
  expect((await eom(['restore', file, '--json'], copy.admin.env)).json).toMatchObject({
    spaces: 1,
    users: 2,
  });
  await copy.jobs.idle();

  const api = apiClient(copy.url, steward.token);
  expect((await api.proposals.get.query(target)).state).toBe('APPROVED');
  expect((await api.proposals.activity.query(target)).at(-1).text).toBe('Fine “by” me');
  expect(copy.studio.secrets.decrypt(sealed)).toBe('a password');
  const log = await source.studio.db.auditEntry.findMany({ orderBy: { id: 'asc' } });
  expect(await copy.studio.db.auditEntry.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    ...log,
    { action: 'studio.restore' },
  ]);
  await expect(copy.studio.db.auditEntry.deleteMany()).rejects.toThrow('append-only');
  expect((await api.releases.status.query({ space })).published).toBe(true);
  expect((await api.releases.drift.query({ space }))[0].drift).toEqual([]);

  await copy.admin.api.releases.rollback.mutate({ space, reason: 'To see the archive' });
  const read =
    'MATCH (f:Filler) WITH count(f) AS n MATCH (c:ObjType_customer) RETURN toString(n) AS n, toString(c.id) AS id, c.fax AS fax';
  expect((await copy.studio.graph.connection.read(graph, read)).rows).toEqual([
    { n: '120000', id: '9007199254740993', fax: '007' },
  ]);
});

it('is made every night, and the oldest go', async () => {
  const { studio } = source;
  const folder = path.join(studio.config.EOM_DATA_DIR, 'backups');
  const { runAt } = await studio.db.job.findFirstOrThrow({
    where: { name: nightlyBackupJob.name },
  });
  expect(runAt.toISOString()).toMatch(/T03:00:00/);
  await nightlyBackupJob.run(studio, {});
  for (const day of ['2001-01-01', '2001-01-02'])
    writeFileSync(path.join(folder, `nightly-${day}.eom-backup`), '');
  await nightlyBackupJob.run(studio, {});
  expect(readdirSync(folder)).toHaveLength(2);
  expect(existsSync(path.join(folder, 'nightly-2001-01-01.eom-backup'))).toBe(false);
});
