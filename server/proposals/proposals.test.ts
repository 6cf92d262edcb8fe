import { describe, expect, it } from 'vitest';
import { commit } from '@/testing/api';
import { approve, propose } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();
const { api } = t.admin;

const customer = (...lines) =>
  `object_type: customer\nproperties:\n${lines.map((line) => `  ${line}\n`).join('')}`;
const FILES = { 'customer.yaml': customer('name: string') };
const ADDITIVE = { 'customer.yaml': customer('name: string', 'age: integer') };

describe('a proposal', () => {
  it('goes from draft to review, is rejected and reopened, and its branch follows', async () => {
    const space = await t.space(FILES);
    const steward = await t.person(space, 'steward');
    await commit(api, space, 'work', ADDITIVE);
    await t.jobs.idle();
    const branchState = async () => (await api.branches.list.query({ space }))[0].state;
    const opening = { space, branch: 'work', title: 'Age', draft: true };
    const target = { space, ...(await api.proposals.open.mutate(opening)) };
    await expect(api.proposals.open.mutate(opening)).rejects.toThrow('already has proposal 1');
    await expect(approve(steward, target)).rejects.toThrow('is a draft');
    expect(await branchState()).toBe('ACTIVE');

    await api.proposals.move.mutate({ ...target, move: 'ready' });
    expect(await branchState()).toBe('IN_REVIEW');
    await steward.api.proposals.review.mutate({ ...target, verdict: 'rejected' });
    expect(await branchState()).toBe('REJECTED');
    await api.proposals.move.mutate({ ...target, move: 'reopen' });
    await approve(steward, target);
    expect(await branchState()).toBe('APPROVED');
    await api.proposals.merge.mutate(target);

    expect(await api.branches.list.query({ space, merged: true })).toMatchObject([
      { state: 'MERGED' },
    ]);
    const kinds = (await api.proposals.activity.query(target)).map(({ kind }) => kind);
    expect(kinds).toEqual(['opened', 'readied', 'rejected', 'reopened', 'approved', 'merged']);
    const merged = await api.proposals.get.query(target);
    expect(merged).toMatchObject({ version: '1.1.0', edits: [{ path: 'customer.age' }] });
  });

  it('says which references it leaves broken', async () => {
    const space = await t.space({ ...FILES, 'b.yaml': 'consumer: b\nuses: [customer.name]' });
    const target = await propose(api, space, { 'customer.yaml': customer('age: integer') });
    const { checks } = await api.proposals.get.query(target);
    expect(checks[0]).toMatchObject({ status: 'passed', findings: [{ file: 'b.yaml', line: 2 }] });
  });

  it('waits in the inbox of those who can approve it, and tells them', async () => {
    const space = await t.space(FILES);
    const [steward, editor] = [await t.person(space, 'steward'), await t.person(space, 'editor')];
    const target = await propose(api, space, ADDITIVE);
    await t.jobs.idle();
    expect((await steward.api.proposals.inbox.query()).toReview).toMatchObject([
      { space, number: 1 },
    ]);
    expect((await editor.api.proposals.inbox.query()).toReview).toEqual([]);
    const told = await t.studio.db.notification.findMany({
      where: { recipients: { some: { userId: { in: [steward.id, editor.id] } } } },
    });
    expect(told).toMatchObject([{ event: 'proposal.review_requested' }]);
    await approve(steward, target);
    expect((await steward.api.proposals.inbox.query()).toReview).toEqual([]);
  });

  it('offers a rename, which one commit declares', async () => {
    const space = await t.space({ 'customer.yaml': customer('surname: string') });
    const target = await propose(api, space, { 'customer.yaml': customer('sur_name: string') });
    const [suggestion] = (await api.proposals.get.query(target)).renameSuggestions;
    await api.branches.declareRename.mutate({ ...target, ...suggestion });
    expect((await api.proposals.get.query(target)).edits).toMatchObject([
      { kind: 'property_renamed' },
    ]);
  });
});

describe('a thread', () => {
  it('follows its line and its edit through commits, and is outdated when they go', async () => {
    const space = await t.space(FILES);
    const target = await propose(api, space, ADDITIVE);
    const { fingerprint } = (await api.proposals.get.query(target)).edits[0];
    for (const place of [{ file: 'customer.yaml', line: 4 }, { fingerprint }]) {
      await api.threads.comment.mutate({ ...target, body: 'Why?', place });
    }
    const places = async () => (await api.threads.list.query(target)).map(({ place }) => place);

    const moved = `# Moved\n${ADDITIVE['customer.yaml']}`;
    await commit(api, space, target.branch, { 'customer.yaml': null, 'sales/c.yaml': moved });
    expect(await places()).toEqual([{ file: 'sales/c.yaml', line: 5 }, { fingerprint }]);

    await commit(api, space, target.branch, {
      'sales/c.yaml': customer('name: string', 'age: double'),
    });
    const changed = (await api.proposals.get.query(target)).edits[0].fingerprint;
    expect(await places()).toEqual([null, { fingerprint: changed }]);

    await commit(api, space, target.branch, { 'sales/c.yaml': customer('name: string') });
    expect(await places()).toEqual([null, null]);
  });

  it('cannot be reached through another Space', async () => {
    const [first, second] = [await t.space(FILES), await t.space(FILES)];
    const { thread } = await api.threads.comment.mutate({
      ...(await propose(api, first, ADDITIVE)),
      body: 'Hi',
    });
    const other = { ...(await propose(api, second, ADDITIVE)), thread };
    await expect(api.threads.comment.mutate({ ...other, body: 'Hi' })).rejects.toThrow(
      'no such thread',
    );
    await expect(api.threads.resolve.mutate({ ...other, resolved: true })).rejects.toThrow(
      'no such thread',
    );
  });
});
