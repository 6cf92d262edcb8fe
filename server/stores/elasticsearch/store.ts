import type { Model } from '@/core/model';
import type { Release } from '@/core/plan';
import { archiveAlias, planSearch } from '@/core/targets/elasticsearch';
import { applyOnce, purgeOnce } from '../history';
import type { RunOptions, Store } from '../store';
import { Catalogue, pathOf } from './catalogue';
import type { ElasticsearchClient } from './client';
import { repairPlan, searchDrift } from './drift';
import { searchLedger } from './ledger';
import { discardAttempt, isSwapped, migrateIndices } from './migrate';

/** The indices of the Space whose store key is `space`. */
export function elasticsearchStore(client: ElasticsearchClient, space: string): Store {
  const ledger = searchLedger(client, space);
  const catalogue = (): Promise<Catalogue> => Catalogue.read(client, space);

  async function conform(model: Model, version: string): Promise<void> {
    const plan = repairPlan(await catalogue(), model);
    await migrateIndices(client, { space, plan, version, isLenient: true });
  }

  async function applyRelease(release: Release, options?: RunOptions): Promise<void> {
    const { version, undoes } = release.migration;
    const found = await catalogue();
    // A release that switched no alias, having failed or only added fields, has no archive.
    if (undoes !== undefined && !isSwapped(found, undoes)) {
      await discardAttempt(client, found, undoes);
      return conform(release.after, version);
    }
    const plan = planSearch(space, release);
    const isLenient = undoes !== undefined;
    await migrateIndices(client, { space, plan, version, undoes, isLenient }, options);
  }

  return {
    kind: 'elasticsearch',
    ping: () => client.ping(),
    history: ledger.read,
    apply: (release, options) =>
      applyOnce(ledger, release.migration, () => applyRelease(release, options)),
    drift: async (model) => searchDrift(await catalogue(), model),
    // What a repair retires is archived under the current version's name, and purged with it.
    async repair(model) {
      const current = (await ledger.read()).at(-1)?.version;
      await conform(model, `${current}-repair-${Date.now()}`);
    },
    purge: (version) =>
      purgeOnce(ledger, version, async () => {
        const archive = archiveAlias(space, version);
        for (const { name, aliases } of (await catalogue()).own) {
          const isArchived = aliases.some((alias) => alias.replace(/-repair-\d+$/, '') === archive);
          if (isArchived) await client.call('DELETE', pathOf(name));
        }
      }),
    close: async () => {},
  };
}
