import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { repositoryOf } from '@/server/git';
import { commit } from '@/testing/api';
import { sharedStudio } from '@/testing/studio';

const CUSTOMER = 'object_type: customer\n';
const t = await sharedStudio();
const { api } = t.admin;

async function textsOf(space, branch) {
  const { files } = await api.branches.files.query({ space, branch });
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

describe('a commit', () => {
  it('adds, changes and deletes files on its branch alone', async () => {
    const space = await t.space({ 'a/b/customer.yaml': CUSTOMER, 'gone.yaml': 'object_type: x\n' });
    await commit(api, space, 'work', { 'gone.yaml': null, 'a/顧客 2.tql': 'define\r\n' });
    expect(await textsOf(space, 'work')).toEqual({
      'a/b/customer.yaml': CUSTOMER,
      'a/顧客 2.tql': 'define\r\n',
    });
    expect(Object.keys(await textsOf(space, 'main'))).toEqual(['a/b/customer.yaml', 'gone.yaml']);
  });

  it('never overwrites newer work', async () => {
    const space = await t.space({ 'a.yaml': CUSTOMER });
    const { head: parent } = await api.branches.create.mutate({ space, name: 'work' });
    const texts = Array.from({ length: 6 }, (_, index) => `# ${index}\n`);
    const results = await Promise.allSettled(
      texts.map((text) => {
        const changes = [{ path: 'a.yaml', text }];
        return api.branches.commit.mutate({ space, branch: 'work', parent, message: 'm', changes });
      }),
    );
    const refusals = results.filter(({ status }) => status === 'rejected');
    expect(refusals.map(({ reason }) => reason.data.code)).toEqual(Array(5).fill('CONFLICT'));
    const winner = results.findIndex(({ status }) => status === 'fulfilled');
    expect(await textsOf(space, 'work')).toEqual({ 'a.yaml': texts[winner] });
  });

  it('is refused on main', async () => {
    const space = await t.space();
    const { commit: parent } = await api.branches.files.query({ space, branch: 'main' });
    const changes = [{ path: 'a.yaml', text: CUSTOMER }];
    await expect(
      api.branches.commit.mutate({ space, branch: 'main', parent, message: 'm', changes }),
    ).rejects.toThrow('Only a merge changes');
  });

  it('is refused for a path that leads out, is odd, or belongs to releases', async () => {
    const space = await t.space({ 'a.yaml': CUSTOMER });
    const paths = [
      ...['../x.yaml', 'a/../../x.yaml', '/etc/x.yaml', 'a//x.yaml', '.git/x.yaml', 'a\\x.yaml'],
      ...['C:x.yaml', 'x\0.yaml', 'x\n.yaml', '\u202ex.yaml', 'NUL.yaml', 'x.exe', ''],
      ...['VERSION', 'migrations/9.0.0.yaml', 'Compiled/x.yaml', 'A.yaml', 'a.yaml/x.yaml'],
    ];
    for (const path of paths) {
      const refusal = await commit(api, space, 'work', { [path]: '' }).catch((error) => error);
      expect(refusal.data?.code, path).toBe('BAD_REQUEST');
    }
    expect(await textsOf(space, 'work')).toEqual({ 'a.yaml': CUSTOMER });
  });

  it('needs a grant on each folder that it touches', async () => {
    const space = await t.space();
    const editor = await t.person();
    const spaceId = (await t.admin.enter(space)).space.id;
    await t.studio.db.grant.create({
      data: { spaceId, userId: editor.id, role: 'editor', path: 'sales' },
    });
    await commit(editor.api, space, 'work', { 'sales/eu/a.yaml': CUSTOMER });
    await expect(commit(editor.api, space, 'work', { 'sales2/a.yaml': '' })).rejects.toMatchObject({
      data: { code: 'FORBIDDEN' },
    });
  });
});

describe('a branch name', () => {
  it('is refused when git, a URL or another branch could mistake it', async () => {
    const space = await t.space();
    await api.branches.create.mutate({ space, name: 'ana/fix-1.2' });
    const names = [
      '..',
      '../x',
      'a..b',
      'a b',
      'a~1',
      'x.lock',
      '-x',
      'a/',
      'a//b',
      '@{1}',
      'a\nb',
    ];
    for (const name of [
      ...names,
      'main',
      'HEAD',
      'Main/x',
      'ana',
      'ANA/fix-1.2',
      'ana/fix-1.2/x',
    ]) {
      const refusal = await api.branches.create.mutate({ space, name }).catch((error) => error);
      expect(refusal.data?.code, name).toMatch(/BAD_REQUEST|CONFLICT/);
    }
  });
});

it.skipIf(spawnSync('git', ['--version']).error)('git reads the repository as sound', async () => {
  const space = await t.space({ 'a.yaml': CUSTOMER, 'a/b.yaml': '' });
  await commit(api, space, 'ana/old', { 'a-b.yaml': '' });
  await api.branches.delete.mutate({ space, branch: 'ana/old' });
  await commit(api, space, 'ana', { 'a/b.yaml': null, 'größe.yaml': '# ß\n' });
  const { gitdir } = repositoryOf(t.studio, (await t.admin.enter(space)).space.id).folder;
  const git = (...args) => execFileSync('git', ['--git-dir', gitdir, ...args]).toString();
  expect(git('fsck', '--strict')).toBe('');
  expect(git('branch', '--format=%(refname:short)')).toBe('ana\nmain\n');
  expect(git('show', 'ana:größe.yaml')).toBe('# ß\n');
});
