import { expect, test } from 'vitest';
import { filesOf } from '@/testing/schema';
import { Workspace } from './workspace';

const commit = (id, files) => ({ commit: id, files: filesOf(files) });
const FIRST = commit('1', { 'a.yaml': 'a', 'b.yaml': 'b' });

function edited() {
  const workspace = new Workspace(FIRST);
  workspace.write([{ path: 'a.yaml', text: 'mine' }]);
  return workspace;
}

test('text that is typed back is no change', () => {
  const workspace = edited();
  workspace.write([{ path: 'a.yaml', text: 'a' }]);
  expect(workspace.draft()).toBeUndefined();
});

test('a newer commit of other files is taken in, and the changes stay', () => {
  const workspace = edited();
  const heard = [];
  workspace.subscribe((changed) => heard.push(...changed));
  expect(workspace.advance(commit('2', { 'a.yaml': 'a' }))).toBe(true);
  expect(workspace.draft()).toMatchObject({ commit: '2', changes: [{ text: 'mine' }] });
  expect(heard).toEqual([{ path: 'b.yaml', text: null }]);
});

test.each([{ 'a.yaml': 'theirs' }, {}])('a draft stays on its commit under %j', (files) => {
  const reopened = new Workspace(commit('2', files), edited().draft());
  expect(reopened.state().commit).toBe('1');
  expect(reopened.state().base.get('a.yaml')).toBe('a');
  expect(reopened.read('a.yaml')).toBe('mine');
});

test('a draft that has been committed is gone', () => {
  expect(
    new Workspace(commit('2', { 'a.yaml': 'mine' }), edited().draft()).draft(),
  ).toBeUndefined();
});
