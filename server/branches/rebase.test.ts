import { describe, expect, it } from 'vitest';
import { commit } from '@/testing/api';
import { eom } from '@/testing/cli';
import { approve, propose, release } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();
const { api } = t.admin;
const branch = 'work';
const ages = (min, max) => ({
  'a.yaml': `object_type: customer\nproperties:\n  age: { type: integer, min: ${min}, max: ${max} } # years\n`,
});

async function textOf(space, name = branch) {
  return {
    'a.yaml': (await api.branches.files.query({ space, branch: name })).files.find(
      ({ path }) => path === 'a.yaml',
    ).text,
  };
}

async function committersOf(space, name) {
  return (await t.studio.db.branch.findFirstOrThrow({ where: { name, space: { name: space } } }))
    .committers;
}

describe('a rebase', () => {
  it('keeps approvals, and makes no one an author', async () => {
    const space = await t.space(ages(10, 90), 'domain');
    const steward = await t.person(space, 'steward');
    const [first, second] = [
      await propose(api, space, ages(0, 90)),
      await propose(api, space, ages(10, 120)),
    ];
    for (const proposal of [first, second]) await approve(steward, proposal);
    await api.proposals.merge.mutate({ ...first, confirm: true });

    expect(
      await steward.api.branches.rebase.mutate({ space, branch: second.branch }),
    ).toMatchObject({ moved: true });
    expect(await textOf(space, second.branch)).toEqual(ages(0, 120));
    expect(await committersOf(space, second.branch)).toEqual([t.admin.email]);
    await api.proposals.merge.mutate({ ...second, confirm: true });
    expect(await textOf(space, 'main')).toEqual(ages(0, 120));
  });

  it('waits for its conflicts to be resolved, by someone who then is an author', async () => {
    const space = await t.space(ages(10, 90), 'experimental');
    const editor = await t.person(space, 'editor');
    await commit(api, space, branch, ages(10, 100));
    await release(api, space, ages(0, 120));

    const refused = await eom(['branch', 'rebase', branch, '--space', space, '--json'], editor.env);
    expect([refused.exitCode, refused.json.conflicts[0].path]).toEqual([1, 'customer.age']);
    await expect(editor.api.branches.rebase.mutate({ space, branch })).rejects.toThrow(
      /customer.age/,
    );

    const { head, main, conflicts } = await editor.api.branches.previewRebase.query({
      space,
      branch,
    });
    const request = { space, branch, resolutions: { [conflicts[0].id]: { take: 'ours' } } };
    await expect(
      editor.api.branches.rebase.mutate({ ...request, seen: { head, main: head } }),
    ).rejects.toThrow(/moved on/);
    await editor.api.branches.rebase.mutate({ ...request, seen: { head, main } });
    expect(await textOf(space)).toEqual(ages(0, 100));
    expect(await committersOf(space, branch)).toContain(editor.email);
    expect(
      (await eom(['branch', 'rebase', branch, '--space', space], editor.env)).stdout,
    ).toContain('up to date');
  });

  it('moves a branch without commits to main itself', async () => {
    const space = await t.space(ages(10, 90), 'experimental');
    await api.branches.create.mutate({ space, name: branch });
    await release(api, space, ages(0, 90));
    await api.branches.rebase.mutate({ space, branch });
    expect(await api.branches.list.query({ space })).toMatchObject([
      { isBehind: false, hasCommits: false },
    ]);
  });
});
