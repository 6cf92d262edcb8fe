import {
  archiveAlias,
  indexAlias,
  indexPrefix,
  versionedIndex,
} from '@/core/targets/elasticsearch';
import type { IndexMapping } from '@/core/targets/elasticsearch';
import { StoreError } from '../errors';
import type { ElasticsearchClient } from './client';

export interface StoredIndex {
  name: string;
  aliases: string[];
  mapping: Partial<IndexMapping>;
}

export interface AliasChange {
  index: string;
  alias: string;
  is_write_index?: boolean;
}

export type AliasAction = { add: AliasChange } | { remove: AliasChange };

type Listing = Record<string, { aliases?: object; mappings?: Partial<IndexMapping> }>;

export function pathOf(index: string, rest = ''): string {
  return `/${encodeURIComponent(index)}${rest}`;
}

/** All take effect at once, or none does. */
export async function changeAliases(
  client: ElasticsearchClient,
  actions: readonly AliasAction[],
): Promise<void> {
  if (actions.length > 0) await client.call('POST', '/_aliases', { actions });
}

/** A Space's indices at one moment. */
export class Catalogue {
  /** Those that the studio made for this Space. */
  readonly own: StoredIndex[];

  private constructor(
    readonly space: string,
    private readonly all: StoredIndex[],
  ) {
    this.own = all.filter(({ mapping }) => mapping._meta?.space === space);
  }

  static async read(client: ElasticsearchClient, space: string): Promise<Catalogue> {
    const listing = await client.call<Listing>('GET', pathOf(indexPrefix(space), '*'));
    const all = Object.entries(listing).map(([name, { aliases = {}, mappings = {} }]) => ({
      name,
      aliases: Object.keys(aliases),
      mapping: mappings,
    }));
    return new Catalogue(space, all);
  }

  /** The index behind a type's alias. */
  live(type: string): StoredIndex | undefined {
    const alias = indexAlias(this.space, type);
    return this.own.find(({ aliases }) => aliases.includes(alias));
  }

  liveTypes(): string[] {
    const types = new Set(this.own.map(({ mapping }) => mapping._meta!.type));
    return [...types].filter((type) => this.live(type));
  }

  archivedBy(version: string): StoredIndex[] {
    const alias = archiveAlias(this.space, version);
    return this.own.filter(({ aliases }) => aliases.includes(alias));
  }

  /** What holds a type's alias as its name or alias, though the studio did not make it for that. */
  squatter(type: string): StoredIndex | undefined {
    const alias = indexAlias(this.space, type);
    return this.all.find(
      ({ name, aliases, mapping }) =>
        mapping._meta?.space !== this.space && (name === alias || aliases.includes(alias)),
    );
  }

  nextIndex(type: string): string {
    const alias = indexAlias(this.space, type);
    const squatter = this.squatter(type);
    if (squatter) {
      const fault = `The name ${alias} is taken by the index ${squatter.name}, which is not this Space's.`;
      throw new StoreError('refused', `${fault} Remove that index or its alias, then try again.`);
    }
    const stem = `${alias}_v`;
    const versions = this.all.map(({ name }) =>
      name.startsWith(stem) ? Number(name.slice(stem.length)) || 0 : 0,
    );
    return versionedIndex(alias, Math.max(0, ...versions) + 1);
  }
}
