import { describe, expect, it } from 'vitest';
import { commit } from '@/testing/api';
import { approve, propose } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();

const customer = (properties) => `object_type: customer\nproperties: { ${properties} }\n`;
const FILES = { 'customer.yaml': customer('name: string, email: string') };
const ADDITIVE = { 'customer.yaml': customer('name: string, email: string, age: integer') };
const BREAKING = { 'customer.yaml': customer('name: string') };

async function team(files = FILES, tier = undefined) {
  const space = await t.space(files, tier);
  const [author, steward, architect] = await Promise.all(
    ['steward', 'steward', 'architect'].map((role) => t.person(space, role)),
  );
  const merge = (target, confirm) => author.api.proposals.merge.mutate({ ...target, confirm });
  const view = (target) => author.api.proposals.get.query(target);
  return { space, author, steward, architect, merge, view };
}

describe('the gate', () => {
  it('refuses until a steward approves, and never counts a committer', async () => {
    const { space, author, steward, merge, view } = await team();
    const target = await propose(author.api, space, ADDITIVE);
    await expect(merge(target)).rejects.toThrow(/Needs the approval of.*gate\.steward/);
    await expect(approve(author, target)).rejects.toThrow('You committed to this branch');
    await expect(approve(await t.person(space, 'editor'), target)).rejects.toThrow('steward role');
    await approve(steward, target);
    expect(await view(target)).toMatchObject({ state: 'APPROVED', missing: [] });
    expect((await merge(target)).version).toBe('1.1.0');
    await expect(merge(target)).rejects.toThrow('already merged');
  });

  it('asks for an architect and the owner of each consumer that breaks', async () => {
    const owner = await t.person();
    const billing = `consumer: billing\nowner: ${owner.email}\nuses: [customer.email]\n`;
    const { space, author, steward, architect, merge, view } = await team({
      ...FILES,
      'b.yaml': billing,
    });
    await t.admin.api.members.add.mutate({ space, email: owner.email, role: 'viewer' });
    const required = customer('name: string, email: { type: string, required: true }');
    const target = await propose(author.api, space, { 'customer.yaml': required, 'b.yaml': null });
    await approve(steward, target);
    await approve(architect, target);
    expect((await view(target)).missing).toEqual([expect.stringContaining(owner.email)]);
    await approve(owner, target);
    expect((await merge(target)).version).toBe('2.0.0');
  });

  it('keeps an approval through a commit of comments, and drops it when the meaning changes', async () => {
    const { space, author, steward, merge, view } = await team();
    const target = await propose(author.api, space, ADDITIVE);
    const { meaning: seen } = await view(target);
    await approve(steward, target);
    await commit(author.api, space, target.branch, { 'note.yaml': '# Only a comment\n' });
    expect((await view(target)).state).toBe('APPROVED');

    await commit(author.api, space, target.branch, { 'order.yaml': 'object_type: order\n' });
    await expect(merge(target)).rejects.toThrow('Needs the approval');
    const { reviews, sinceMyReview, edits } = await steward.api.proposals.get.query(target);
    expect(reviews).toMatchObject([{ hasLapsed: true }]);
    const added = [edits.find(({ path }) => path === 'order').fingerprint];
    expect(sinceMyReview).toEqual({ added, dropped: 0 });
    await expect(
      steward.api.proposals.review.mutate({ ...target, verdict: 'approved', seen }),
    ).rejects.toThrow('has changed while');
  });

  it('drops the approval of someone who then commits, or loses the role', async () => {
    const { space, author, steward, architect, view } = await team();
    const target = await propose(author.api, space, ADDITIVE);
    await approve(steward, target);
    await commit(steward.api, space, target.branch, { 'note.yaml': '# Mine\n' });
    expect((await view(target)).missing).toHaveLength(1);
    await approve(architect, target);
    expect((await view(target)).missing).toHaveLength(0);
    await t.admin.api.members.add.mutate({ space, email: architect.email, role: 'viewer' });
    expect((await view(target)).missing).toHaveLength(1);
  });

  it('judges a proposal that loosens the gate by the breaking gate of main', async () => {
    const { space, author, steward, merge, view } = await team();
    const target = await propose(author.api, space, {
      'eom.yaml': 'format: 1\ntier: experimental\n',
    });
    await approve(steward, target);
    await expect(merge(target, true)).rejects.toThrow('gate.architect');
    expect((await view(target)).gate).toMatchObject({ tier: 'domain', level: 'breaking' });
  });

  it('lets the author of an experimental Space merge, and confirm what breaks', async () => {
    const { space, author, merge } = await team(FILES, 'experimental');
    const target = await propose(author.api, space, BREAKING);
    await expect(merge(target)).rejects.toThrow('gate.confirm');
    expect((await merge(target, true)).version).toBe('2.0.0');
  });

  it('holds a proposal back on a request for changes, until it is dismissed', async () => {
    const { space, author, steward, architect, merge } = await team();
    const target = await propose(author.api, space, ADDITIVE);
    await steward.api.proposals.review.mutate({ ...target, verdict: 'changes_requested' });
    await approve(architect, target);
    await expect(merge(target)).rejects.toThrow('asked for changes');
    const dismissal = { ...target, reviewer: steward.email, reason: 'Away' };
    await expect(author.api.proposals.dismissReview.mutate(dismissal)).rejects.toThrow(
      'You committed',
    );
    await architect.api.proposals.dismissReview.mutate(dismissal);
    expect((await merge(target)).version).toBe('1.1.0');
  });

  it('refuses an invalid schema and a reserved name, with their places', async () => {
    const { space, author, merge, view } = await team(FILES, 'experimental');
    const invalid = await propose(author.api, space, {
      'a.yaml': 'object_type: a\nextends: custmer\n',
    });
    await expect(merge(invalid)).rejects.toThrow('Did you mean `customer`');
    expect((await view(invalid)).checks[0].findings).toMatchObject([{ file: 'a.yaml', line: 2 }]);
    const reserved = await propose(author.api, space, { 'a.yaml': 'object_type: tbl_a\n' });
    await expect(merge(reserved)).rejects.toThrow('naming');
  });
});

describe('merges at once', () => {
  it('are serialised, each on the main that the one before left', async () => {
    const { space, author, merge } = await team(FILES, 'experimental');
    const targets = [];
    for (const name of ['a', 'b', 'c']) {
      const text = customer(`name: string, email: string, ${name}: string`);
      targets.push(await propose(author.api, space, { 'customer.yaml': text }));
    }
    const merged = await Promise.all(targets.map((target) => merge(target)));
    expect(merged.map(({ version }) => version).sort()).toEqual(['1.1.0', '1.2.0', '1.3.0']);
    const { edits } = await author.api.releases.compare.query({
      space,
      from: '1.0.0',
      to: '1.3.0',
    });
    expect(edits.map(({ path }) => path)).toEqual(['customer.a', 'customer.b', 'customer.c']);
  });

  it('refuse the second when the two make an invalid schema', async () => {
    const { space, author, merge } = await team(FILES, 'experimental');
    const targets = [
      await propose(author.api, space, { 'customer.yaml': null }),
      await propose(author.api, space, { 'vip.yaml': 'object_type: vip\nextends: customer\n' }),
    ];
    const results = await Promise.allSettled(targets.map((target) => merge(target, true)));
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(results.find(({ reason }) => reason).reason.message).toMatch('conflict');
  });
});
