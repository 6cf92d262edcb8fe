import { describe, expect, it } from 'vitest';
import { publishedGraph } from '@/testing/falkordb';
import { readRecords, releaseOf, rollbackOf } from '@/testing/migration';
import { CHANGES, RECORDS, recordsWith, shopWith } from '@/testing/migration-cases';

describe('a migration', () => {
  it.each(CHANGES)('%s, and undoes and redoes that', async (_, schema, changes) => {
    const { store, session, model } = await publishedGraph(shopWith(), RECORDS);
    const release = releaseOf(model, schema);
    const { violations } = await store.rehearse(release);
    expect(violations.filter(({ blocking }) => blocking)).toEqual([]);
    const rollback = rollbackOf(release);
    for (const next of [release, rollback, rollbackOf(rollback, '4.0.0')]) {
      await store.apply(next);
      expect(await readRecords(session, next.after)).toEqual(
        next === rollback ? RECORDS : recordsWith(changes),
      );
      expect(await store.drift(next.after)).toEqual([]);
    }
  });
});

it('leaves the hints of a swap alone once they are spent', () => {
  for (const [, schema] of CHANGES) expect(releaseOf(schema, schema).migration.steps).toEqual([]);
});
