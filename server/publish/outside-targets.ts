/** The stores beside FalkorDB: the installation's Elasticsearch, and a Space's own connections. */
import { cypherScript } from '@/core/plan';
import type { Release } from '@/core/plan';
import type { ConnectionKind, Script } from '@/core/targets';
import { elasticsearchScript } from '@/core/targets/elasticsearch';
import { neo4jDialect } from '@/core/targets/neo4j';
import { typedbScript } from '@/core/targets/typedb';
import type { Space, StoreConnection } from '@/server/db';
import { searchClient } from '@/server/graphs';
import type { Studio } from '@/server/platform';
import { elasticsearchStore, openConnection, StoreError } from '@/server/stores';
import type { DatabaseAddress } from '@/server/stores';
import type { Target } from './targets';

const SCRIPTS: Record<ConnectionKind, (release: Release) => Script> = {
  neo4j: (release) => cypherScript(release, neo4jDialect),
  typedb: typedbScript,
};

export function connectionAddress({ secrets }: Studio, row: StoreConnection): DatabaseAddress {
  try {
    return { ...row, password: secrets.decrypt(row.password) };
  } catch {
    const fault = "Its password was saved under another installation's key.";
    throw new StoreError('refused', `${fault} Enter it again in Settings, under Stores.`);
  }
}

export function connectionTarget(studio: Studio, row: StoreConnection): Target {
  const kind = row.kind as ConnectionKind;
  return {
    id: row.id,
    name: row.name,
    kind,
    idle: row.paused ? 'It is paused.' : undefined,
    script: SCRIPTS[kind],
    open: () => openConnection(kind, connectionAddress(studio, row)),
  };
}

function searchTargets(studio: Studio, { storeKey }: Space): Target[] {
  const client = searchClient(studio);
  if (!client) return [];
  const target: Target = {
    id: 'search',
    name: 'Elasticsearch',
    kind: 'elasticsearch',
    script: (release) => elasticsearchScript(release, storeKey),
    open: () => elasticsearchStore(client, storeKey),
  };
  return [target];
}

export async function outsideTargets(studio: Studio, space: Space): Promise<Target[]> {
  const where = { spaceId: space.id };
  const rows = await studio.db.storeConnection.findMany({ where, orderBy: { createdAt: 'asc' } });
  return [...searchTargets(studio, space), ...rows.map((row) => connectionTarget(studio, row))];
}
