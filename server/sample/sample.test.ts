import { expect, it } from 'vitest';
import { restClient } from '@/testing/actions';
import { uniqueName } from '@/testing/falkordb';
import { approve } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

it('has a proposal of each class that waits for its creator alone', async () => {
  const { url, person } = await sharedStudio();
  const newcomer = await person();
  const { api } = newcomer;
  const { name: space, counts } = await api.spaces.createSample.mutate({ name: uniqueName() });
  expect(counts.objectTypes).toBe(16);

  const loads = await api.loads.list.query({ space });
  expect(loads.filter(({ state, rejected }) => state !== 'done' || rejected > 0)).toEqual([]);
  expect(loads.find(({ type }) => type === 'customer').created).toBe(2500);

  const { dimensions } = await api.health.get.query({ space });
  const serious = dimensions.flatMap(({ findings }) => findings.filter((one) => one.isSerious));
  expect(serious.map(({ criterion }) => criterion)).toEqual(['duplicate', 'sunset']);
  const { trend } = await api.health.history.query({ space });
  expect([trend[0].isSample, trend.at(-1).isSample]).toEqual([true, false]);

  const rest = restClient(url, space, newcomer.token);
  const where = { state: { eq: 'draft' } };
  const [first, second] = (await rest('/objects/order/query', { where })).body.items;
  const [warehouse] = (await rest('/objects/warehouse')).body.items;
  for (const [action, { id: target }, parameters] of [
    ['submit_order', first],
    ['ship_order', first, { tracking_code: 'T-1', warehouse: warehouse.id }],
    ['cancel_order', second, { reason: 'Ordered twice' }],
  ]) {
    expect((await rest(`/actions/${action}`, { target, parameters })).body).toMatchObject({
      action,
    });
  }

  const { toReview } = await api.proposals.inbox.query();
  expect(toReview.map((item) => [item.class, item.isSound, item.missing.length])).toEqual(
    ['ADDITIVE', 'NON_BREAKING', 'BREAKING', 'NONE'].map((changeClass) => [changeClass, true, 1]),
  );
  await expect
    .poll(async () => (await api.proposals.get.query({ space, number: 3 })).violations, {
      timeout: 60_000,
    })
    .toContainEqual(expect.objectContaining({ path: 'customer.email', total: 2500 }));
  const versions = [];
  for (const number of [4, 2, 1]) {
    await approve(newcomer, { space, number });
    versions.push((await api.proposals.merge.mutate({ space, number })).version);
  }
  expect(versions).toEqual(['1.0.1', '1.1.0', '1.2.0']);
});
