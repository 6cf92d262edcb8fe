import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { sharedStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';
import { recordAudit } from './record';

const BULK = 1100;

let running: TestStudio;
let space: string;

beforeAll(async () => {
  running = await sharedStudio();
  space = await running.space();
  const context = await running.admin.enter(space);
  const at = new Date('2020-03-04T23:59:59Z');
  const old = { spaceId: context.space.id, at, action: 'bulk', details: {} };
  await running.studio.transaction(async (tx) => {
    await tx.auditEntry.createMany({
      data: Array.from({ length: BULK }, (_, index) => ({ ...old, target: `row ${index}` })),
    });
    await recordAudit(tx, context, {
      action: 'odd',
      target: '=1+1, "100%"\n顧客',
      details: { why: 'Überfällig' },
    });
  });
});

const search = (input: object) => running.admin.api.audit.ofSpace.query({ space, ...input });

function download(query: Record<string, string>, { token } = running.admin) {
  const headers = { authorization: `Bearer ${token}` };
  return fetch(`${running.url}/api/audit?${new URLSearchParams(query)}`, { headers });
}

test.each(['ODD admin@', '%', '顧客', 'überfällig'])(
  'a search for %s finds its entry alone',
  async (text) => {
    expect((await search({ search: text })).items).toMatchObject([{ action: 'odd', space }]);
  },
);

test('days are included at both ends, and pages neither overlap nor skip', async () => {
  const day = { from: '2020-03-04', to: '2020-03-04', limit: 1000 };
  const first = await search(day);
  const second = await search({ ...day, cursor: first.nextCursor });
  expect(first.items[0].at).toBe('2020-03-04T23:59:59.000Z');
  expect(second.nextCursor).toBeNull();
  expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(BULK);
  expect((await search({ to: '2020-03-03' })).items).toEqual([]);
  await expect(search({ from: '2020-02-30' })).rejects.toThrow('must be a date');
});

test('an export holds every entry, with formulas as text', async () => {
  const csv = parse(await (await download({ space })).text(), { columns: true });
  expect(csv[0]).toMatchObject({ target: `'=1+1, "100%"\n顧客`, details: '{"why":"Überfällig"}' });
  expect(csv.at(-1).action).toBe('space.create');

  const jsonl = await (await download({ space, format: 'jsonl', search: 'bulk' })).text();
  expect(
    jsonl
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toHaveLength(BULK);
});

test('an export needs what reading needs', async () => {
  const steward = await running.person(space, 'steward');
  expect((await download({ space, search: 'odd' }, steward)).status).toBe(200);
  expect((await download({}, steward)).status).toBe(403);
  expect((await download({ space }, await running.person(space, 'editor'))).status).toBe(403);
  expect((await download({ space }, await running.person())).status).toBe(404);
  expect((await download({ space, format: 'xlsx' })).status).toBe(400);
});

test('the database refuses to change the log', async () => {
  const { auditEntry } = running.studio.db;
  await expect(auditEntry.deleteMany()).rejects.toThrow('append-only');
  await expect(auditEntry.updateMany({ data: { target: '' } })).rejects.toThrow('append-only');
});
