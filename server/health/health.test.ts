import { expect, it, vi } from 'vitest';
import { dataGraphName } from '@/core/targets';
import { loadNow, saveUpload } from '@/server/loading';
import { recordUse } from '@/server/usage';
import { eom } from '@/testing/cli';
import { propose, release } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';
import { measureSpace } from './measure';

const t = await sharedStudio();
const { api } = t.admin;

const customer = (more = '') => `object_type: customer
description: Someone who buys.
steward: nobody@example.com
sensitivity: internal
primary_key: id
properties:
  id: string
  nickname: string
  salary: { type: integer, sensitivity: restricted }
${more}`;
const FEED = `source: crm
type: customer
interval: P1D
columns: { id: id, nickname: nickname }
`;
const OVERDUE = '  fax: { type: string, status: deprecated, sunset: 2020-01-01 }\n';

async function measured(space) {
  await api.health.measure.mutate({ space });
  const health = await api.health.get.query({ space });
  const ids = health.dimensions.flatMap(({ findings }) => findings.map(({ id }) => id));
  return { ...health, ids, scores: health.dimensions.map(({ score }) => score) };
}

it('measures loads, use, records and drift', async () => {
  const link =
    'link_type: knows\ndescription: A tie.\nsteward: a@example.com\nfrom: customer\nto: customer\n';
  const space = await t.space({ 'a.yaml': customer(), 'feed.yaml': FEED, 'link.yaml': link });
  const context = await t.admin.enter(space);
  const { id } = await saveUpload(context, 'crm.csv', [Buffer.from('id,nickname\n1,Al\n2,\n')]);
  await loadNow(context, [{ upload: id, source: 'crm' }]);
  expect((await measured(space)).scores).toEqual([100, 100, 100, 100, null]);

  recordUse(context, 'read', [{ element: 'customer' }]);
  const finishedAt = new Date(Date.now() - 2 * 86_400_000);
  await t.studio.db.load.updateMany({ where: { spaceId: context.space.id }, data: { finishedAt } });
  const graph = dataGraphName(context.space.storeKey);
  await t.studio.graph.connection.write(graph, 'CREATE INDEX FOR (n:ObjType_stray) ON (n.x)');
  expect((await measured(space)).ids).toEqual([
    expect.stringMatching(/^drift /),
    'load crm',
    'read knows',
  ]);

  const viewer = await t.person(space, 'viewer');
  expect((await viewer.api.health.types.query({ space }))[0]).toMatchObject({
    objects: 2,
    reads: 1,
    fill: [
      { property: 'id', rate: 1 },
      { property: 'nickname', rate: 0.5 },
    ],
  });
  expect((await viewer.api.health.overview.query()).map((row) => row.space)).toContain(space);
  const outsider = await t.person();
  expect((await outsider.api.health.overview.query()).map((row) => row.space)).not.toContain(space);
});

it("foretells a proposal's effect, and measures again after the release", async () => {
  const space = await t.space({ 'a.yaml': customer('  fax: string\n') }, 'experimental');
  await measured(space);
  const target = await propose(api, space, { 'a.yaml': customer(), 'b.yaml': 'object_type: b\n' });
  const effect = await api.health.effect.query(target);
  expect(effect).toMatchObject({ before: 100, brings: { count: 5 }, resolves: { count: 0 } });

  await api.proposals.merge.mutate({ ...target, confirm: true });
  await vi.waitFor(
    async () => expect(await api.health.get.query({ space })).toMatchObject({ version: '2.0.0' }),
    { timeout: 60_000, interval: 250 },
  );
  expect((await api.health.get.query({ space })).score).toBe(effect.after);

  await api.releases.rollback.mutate({ space, reason: 'A mistake', confirm: true });
  expect((await measured(space)).ids).toEqual(['notice 2.0.0', 'rollback 2.0.0']);
  expect((await api.health.history.query({ space })).review.merged).toBe(1);
});

it('alerts the steward once, and keeps the figures when the alert fails', async () => {
  const space = await t.space({ 'a.yaml': customer() }, 'experimental');
  const steward = await t.person(space, 'steward');
  await measured(space);
  const { id } = (await t.admin.enter(space)).space;
  const refusal = `CHECK ("spaceId" <> '${id}' OR event NOT LIKE 'health.%')`;
  const alter = (change) => t.studio.db.$executeRawUnsafe(`ALTER TABLE "Notification" ${change}`);
  await alter(`ADD CONSTRAINT refuse_alerts ${refusal}`);
  await release(api, space, { 'a.yaml': customer(OVERDUE) });
  await expect(measureSpace(t.studio, id, new Date())).rejects.toThrow();
  await alter('DROP CONSTRAINT refuse_alerts');
  expect((await api.health.get.query({ space })).score).toBeLessThan(98);

  for (let run = 0; run < 2; run++) await measureSpace(t.studio, id, new Date());
  const heard = await t.studio.db.notification.findMany({
    where: { event: { startsWith: 'health.' }, recipients: { some: { userId: steward.id } } },
  });
  expect(heard.map(({ event }) => event).sort()).toEqual(['health.dropped', 'health.finding']);
  expect((await api.health.history.query({ space })).alerts).toHaveLength(2);
});

it('keeps one nightly run queued, for 02:00 UTC', async () => {
  const jobs = await t.studio.db.job.findMany({ where: { key: 'health.nightly:next' } });
  expect(jobs.map(({ runAt }) => runAt.toISOString().slice(11, 16))).toEqual(['02:00']);
});

it('gates a pipeline with `eom health --min`', async () => {
  const space = await t.space({ 'a.yaml': 'object_type: a\n' });
  const health = (...args) => eom(['health', '--space', space, ...args], t.admin.env);
  const { exitCode, json } = await health('--min', '90', '--json');
  expect([exitCode, json.score]).toEqual([1, 61.5]);
  expect(json.dimensions[0]).toMatchObject({ name: 'completeness', weight: 25, score: 0 });
  const passed = await health('--min', '61.5');
  expect(passed.exitCode).toBe(0);
  expect(passed.stdout).toContain('a.yaml:1: `a` has no key.');
});
