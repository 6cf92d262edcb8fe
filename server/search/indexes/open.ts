import type { Space } from '@/server/db';
import { searchClient } from '@/server/graphs';
import { requireGraph } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { elasticIndex } from './elastic';
import { falkorIndex } from './falkor';
import type { SearchIndex } from './search-index';

/** Good for as long as the Space stays at this version. */
export function indexOf(studio: Studio, space: Space): SearchIndex {
  const client = searchClient(studio);
  return client ? elasticIndex(client, space) : falkorIndex(requireGraph(studio), space.storeKey);
}
