import { archiveAlias, indexAlias } from '@/core/targets/elasticsearch';
import type { SearchPlan } from '@/core/targets/elasticsearch';
import type { RunOptions } from '../store';
import { buildIndex } from './build';
import { Catalogue, changeAliases, pathOf } from './catalogue';
import type { AliasAction, StoredIndex } from './catalogue';
import type { ElasticsearchClient } from './client';

export interface SearchMigration {
  space: string;
  plan: SearchPlan;
  version: string;
  undoes?: string;
  isLenient: boolean;
}

/** Takes every alias off an index and archives it. Its heir, if any, gets the sandboxes' aliases. */
function retire(old: StoredIndex, archive: string, heir?: string): AliasAction[] {
  const sandboxes = heir ? old.aliases.filter((alias) => alias.includes('@')) : [];
  return [
    ...old.aliases.map((alias) => ({ remove: { index: old.name, alias } })),
    { add: { index: old.name, alias: archive } },
    ...sandboxes.map((alias) => ({ add: { index: heir!, alias, is_write_index: false } })),
  ];
}

/** What an interrupted attempt built has no alias. After the swap, each has one. */
export async function discardAttempt(
  client: ElasticsearchClient,
  catalogue: Catalogue,
  version: string,
): Promise<void> {
  for (const { name, aliases, mapping } of catalogue.own) {
    const isLeftOver = mapping._meta?.version === version && aliases.length === 0;
    if (isLeftOver) await client.call('DELETE', pathOf(name));
  }
}

export function isSwapped(catalogue: Catalogue, version: string): boolean {
  const built = catalogue.own.filter(({ mapping }) => mapping._meta?.version === version);
  return (
    catalogue.archivedBy(version).length > 0 || built.some(({ aliases }) => aliases.length > 0)
  );
}

/** Builds the new indices beside the old, then switches all aliases in one request. */
export async function migrateIndices(
  client: ElasticsearchClient,
  { space, plan, version, undoes, isLenient }: SearchMigration,
  { onProgress, signal }: RunOptions = {},
): Promise<void> {
  const found = await Catalogue.read(client, space);
  if (isSwapped(found, version)) return;
  await discardAttempt(client, found, version);
  const catalogue = await Catalogue.read(client, space);
  const archive = archiveAlias(space, version);
  const restorable = undoes ? catalogue.archivedBy(undoes) : [];
  const actions = plan.retired.flatMap((type) => {
    const old = catalogue.live(type);
    return old ? retire(old, archive) : [];
  });
  const leaving = new Set([...plan.retired, ...plan.indices.map(({ source }) => source)]);

  for (const [done, indexPlan] of plan.indices.entries()) {
    const { action, type, source, mapping } = indexPlan;
    const report = async (): Promise<void> => {
      signal?.throwIfAborted();
      await onProgress?.({ done, total: plan.indices.length, message: `Indexing ${type}` });
    };
    const current = source === undefined ? undefined : catalogue.live(source);
    const archived = restorable.find((index) => index.mapping._meta?.type === type);
    if (current && !archived && action !== 'rebuild') {
      const { properties } = mapping;
      if (action === 'extend') {
        await client.call('PUT', pathOf(current.name, '/_mapping'), { properties });
      }
      continue;
    }
    await report();
    const index = catalogue.nextIndex(type);
    const build = { plan: indexPlan, index, version, current, archived, isLenient };
    await buildIndex(client, build, report);
    // An index that the old model does not know may hold the alias, as after a lost history.
    const stray = leaving.has(type) ? undefined : catalogue.live(type);
    if (stray) actions.push(...retire(stray, archive));
    if (current) actions.push(...retire(current, archive, index));
    actions.push({ add: { index, alias: indexAlias(space, type) } });
  }
  const removalsFirst = actions.toSorted((a, b) => Number('add' in a) - Number('add' in b));
  await changeAliases(client, removalsFirst);
}
