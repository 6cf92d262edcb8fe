import type { ConnectionKind } from '@/core/targets';
import type { Store } from './store';
import { typedbStore } from './typedb/store';
import type { DatabaseAddress } from './typedb/client';

/** Neo4j's driver is loaded on first use, as most installations never need it. */
export async function openConnection(
  kind: ConnectionKind,
  address: DatabaseAddress,
): Promise<Store> {
  if (kind === 'typedb') return typedbStore(address);
  const { neo4jStore } = await import('./neo4j/store');
  return neo4jStore(address);
}
