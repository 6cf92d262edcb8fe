import { expect, test } from 'vitest';
import { sharedStudio } from '@/testing/studio';
import { MOST_VIEWS } from './layouts';

const running = await sharedStudio();
const space = await running.space({ 'a.yaml': 'object_type: a\n' });
const at = (x) => ({ positions: [['a', { x, y: 0 }]], routes: [] });

test('positions are kept for one person and view, until they are forgotten', async () => {
  const { layouts } = (await running.person(space, 'viewer')).api;
  await layouts.save.mutate({ space, view: 'all', layout: at(1) });
  await layouts.save.mutate({ space, view: 'all', layout: at(2) });

  expect(await layouts.get.query({ space, view: 'all' })).toEqual(at(2));
  expect(await layouts.get.query({ space, view: 'other' })).toBeNull();
  expect(await running.admin.api.layouts.get.query({ space, view: 'all' })).toBeNull();
  await layouts.forget.mutate({ space, view: 'all' });
  expect(await layouts.get.query({ space, view: 'all' })).toBeNull();
});

test('what one person can store is bounded', async () => {
  const { layouts } = (await running.person(space, 'viewer')).api;
  for (let view = 0; view <= MOST_VIEWS; view++)
    await layouts.save.mutate({ space, view: String(view), layout: at(view) });
  expect(await layouts.get.query({ space, view: '0' })).toBeNull();
  expect(await layouts.get.query({ space, view: '1' })).toEqual(at(1));

  const layout = { positions: [['a'.repeat(2_000_000), { x: 0, y: 0 }]], routes: [] };
  await expect(layouts.save.mutate({ space, view: 'all', layout })).rejects.toThrow('too many');
});
