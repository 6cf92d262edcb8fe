import { describe, expect, it } from 'vitest';
import { signInOnlyTypedb } from '@/testing/mock-server';
import { sharedStudio } from '@/testing/studio';

describe('connections', () => {
  it('are tested before they are saved, and their passwords are never shown or kept in clear', async () => {
    const { admin, studio, space: newSpace } = await sharedStudio();
    const { stores } = admin.api;
    const [space, { url, stop }] = [await newSpace(), await signInOnlyTypedb('hunter2')];
    await expect(
      stores.add.mutate({ space, kind: 'typedb', url, password: 'wrong' }),
    ).rejects.toThrow('Invalid credential.');
    const added = await stores.add.mutate({
      space,
      kind: 'typedb',
      url: url.replace('//', '//ana:hunter2@'),
    });
    await stores.change.mutate({ space, name: 'typedb', paused: true });
    expect(added).toMatchObject({ name: 'TypeDB', url, username: 'ana' });
    await expect(
      stores.change.mutate({ space, name: 'TypeDB', password: 'wrong' }),
    ).rejects.toThrow('Invalid credential.');
    expect(await stores.test.mutate({ space, name: 'TypeDB' })).toEqual({ ok: true });

    const where = { spaceId: (await admin.enter(space)).space.id };
    const kept = [
      await studio.db.storeConnection.findMany({ where }),
      await studio.db.auditEntry.findMany({ where, select: { details: true } }),
    ];
    expect(JSON.stringify([added, await stores.list.query({ space }), kept])).not.toContain(
      'hunter2',
    );

    await stop();
    expect((await stores.test.mutate({ space, name: 'TypeDB' })).error).toMatch(
      /cannot be reached/,
    );
    await stores.remove.mutate({ space, name: 'TypeDB' });
    expect(await stores.list.query({ space })).toEqual([]);
  });

  it("are added only by the installation's admins, and under a name of their own", async () => {
    const { admin, person, space: newSpace } = await sharedStudio();
    const [space, { url, paths }] = [await newSpace(), await signInOnlyTypedb('')];
    const owner = await person(space, 'admin');
    const address = { kind: 'typedb', url, database: 'shop' };
    await expect(owner.api.stores.add.mutate({ space, ...address })).rejects.toMatchObject({
      data: { code: 'FORBIDDEN' },
    });
    await expect(owner.api.stores.inspect.mutate(address)).rejects.toMatchObject({
      data: { code: 'FORBIDDEN' },
    });
    await expect(
      admin.api.stores.add.mutate({ space, ...address, name: 'FalkorDB' }),
    ).rejects.toThrow(/another name/);
    expect(paths).toEqual([]);
  });
});
