import { describe, expect, it, onTestFinished } from 'vitest';
import { migrationChecksum } from '@/core/plan';
import type { Store } from '@/server/stores';
import { releaseOf, rollbackOf } from './migration';

const V1 = `
object_type: party
primary_key: code
properties: { code: string, name: string }
---
object_type: customer
extends: party
properties: { age: integer, email: { type: string, unique: true } }
---
object_type: order
primary_key: number
properties: { number: integer }
---
link_type: placed
from: customer
to: order
`;
const V2 = `${V1.replace('name: string', 'title: { type: string, renamed_from: name }')}---
object_type: shop
primary_key: sign
properties: { sign: string }
`;
const V3 = V2.replace('age: integer, ', '').replace(
  '{ number: integer }',
  '{ number: integer, note: string }',
);

const first = releaseOf(undefined, V1);
const second = releaseOf(V1, V2);
const third = releaseOf(V2, V3, '3.0.0');

/** What every store must do. `open` gives one on an empty place of its own. */
export function storeContract(name: string, open: () => Promise<Store>) {
  const opened = async (...releases) => {
    const store = await open();
    onTestFinished(() => store.close());
    for (const release of releases) await store.apply(release);
    return store;
  };
  const states = async (store) =>
    (await store.history()).map(({ version, state }) => `${version} ${state}`);

  describe(`${name} as a store`, () => {
    it('starts with no history, and drifts from a model that it has not been given', async () => {
      const store = await opened();
      await store.ping();
      expect(await store.history()).toEqual([]);
      expect(await store.drift(first.after)).not.toEqual([]);
    });

    it('catches up version by version, with no drift after each', async () => {
      const store = await opened();
      for (const release of [first, second, third]) {
        await store.apply(release);
        expect(await store.drift(release.after)).toEqual([]);
      }
      expect(await states(store)).toEqual(['1.0.0 applied', '2.0.0 applied', '3.0.0 applied']);
      const [entry] = await store.history();
      expect(entry.checksum).toBe(migrationChecksum(first.migration));
      expect(entry.startedAt <= entry.finishedAt).toBe(true);
    });

    it('applies a version once, and refuses another migration under its number', async () => {
      const store = await opened(first, second);
      const history = await store.history();
      await store.apply(first);
      await store.apply(second);
      expect(await store.history()).toEqual(history);
      await expect(store.apply(releaseOf(V1, V3))).rejects.toThrow(/checksum/);
    });

    it('rolls back as a new version, which can be rolled back in turn', async () => {
      const rollback = rollbackOf(second);
      const store = await opened(first, second, rollback);
      expect(await store.drift(first.after)).toEqual([]);
      expect(await states(store)).toEqual(['1.0.0 applied', '2.0.0 rolled-back', '3.0.0 applied']);
      await store.apply(rollbackOf(rollback, '4.0.0'));
      expect(await store.drift(second.after)).toEqual([]);
    });

    it('records a failure, and finishes when tried again', async () => {
      const store = await opened(first);
      const onProgress = () => Promise.reject(new Error('cut off'));
      await expect(store.apply(second, { onProgress })).rejects.toThrow('cut off');
      expect((await store.history())[1]).toMatchObject({ state: 'failed', error: 'cut off' });
      await expect(store.apply(third)).rejects.toThrow(/2\.0\.0/);
      await store.apply(second);
      expect(await states(store)).toEqual(['1.0.0 applied', '2.0.0 applied']);
      expect(await store.drift(second.after)).toEqual([]);
    });

    it('repairs what is missing', async () => {
      const store = await opened(first);
      const { after } = releaseOf(
        V1,
        `${V1}---\nobject_type: shop\nprimary_key: sign\nproperties: { sign: string }`,
      );
      expect((await store.drift(after)).map(({ kind }) => kind)).toContain('missing');
      await store.repair(after);
      expect(await store.drift(after)).toEqual([]);
    });

    it('changes nothing by a rehearsal, and notes a purge', async () => {
      const store = await opened(first, second);
      expect((await store.rehearse?.(third))?.violations ?? []).toEqual([]);
      expect(await store.drift(second.after)).toEqual([]);
      await store.purge('2.0.0');
      expect((await store.history()).map(({ purged }) => purged ?? false)).toEqual([false, true]);
    });
  });
}
