import { expect, test } from 'vitest';
import { sharedStudio } from '@/testing/studio';

test('it finds names in the Spaces that one may read, the present one first', async () => {
  const running = await sharedStudio();
  const files = { 'a.yaml': 'object_type: parcel\ndisplay_name: Shipment\n' };
  const [first, second] = [await running.space(files), await running.space(files)];
  const hidden = await running.space(files);
  const { api, email } = await running.person(first, 'editor');
  await running.admin.api.members.add.mutate({ space: second, email, role: 'viewer' });
  await api.branches.create.mutate({ space: first, name: 'faster-shipments' });

  expect(await api.palette.find.query({ text: 'shipm', near: second })).toMatchObject([
    { kind: 'objectType', name: 'parcel', space: second },
    { kind: 'objectType', name: 'parcel', space: first },
    { kind: 'branch', name: 'faster-shipments', space: first },
  ]);
  expect(await api.palette.find.query({ text: hidden, near: hidden })).toEqual([]);
});
