import { describe, expect, it } from 'vitest';
import { eom } from '@/testing/cli';
import { searchContract, searchedSpace } from '@/testing/search-contract';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();

describe('on FalkorDB', () => {
  searchContract(t);

  it('makes an index anew that was lost, and answers meanwhile', async () => {
    const { space, titles, indexed } = await searchedSpace(t);
    await indexed();
    const { storeKey } = (await t.admin.enter(space)).space;
    await t.studio.graph.connection.deleteGraph(`eom_${storeKey}_search`);
    expect(await titles('lima')).toEqual(['Ana Lima']);
    await indexed();
    expect(await titles('muller')).toEqual(['Zoë Müller']);
  });
});

it('finds the schema, over REST and by the command, and says why only words match', async () => {
  const { space, search } = await searchedSpace(t);
  const titles = async (q) => (await search(q, { only: 'schema' })).items.map(({ title }) => title);
  expect(await titles('person')).toEqual(['person']);
  expect(await titles('person diag')).toEqual(['person.diagnosis']);
  expect(await titles('who buys')).toEqual(['person']);
  expect((await search('')).notes).toEqual([expect.stringContaining('EMBEDDING_MODEL_ENDPOINT')]);
  await expect(search('ana', { type: 'persn' })).rejects.toThrow('person');

  const ask = (query, { token } = t.admin) =>
    fetch(`${t.url}/api/v1/spaces/${space}/search?${query}`, {
      headers: { authorization: `Bearer ${token}` },
    });
  expect(await (await ask('q=ana&limit=1')).json()).toMatchObject({
    items: [{ kind: 'object', type: 'person', title: 'Ana Lima' }],
    hasMore: true,
  });
  expect((await ask('q=ana&limit=0')).status).toBe(400);
  expect((await ask('q=ana', await t.person())).status).toBe(404);

  const { stdout } = await eom(['search', 'ana', 'puppy', '--space', space], t.admin.env);
  expect(stdout).toContain('person  Ana Lima  notes: Walks her puppy');
});
