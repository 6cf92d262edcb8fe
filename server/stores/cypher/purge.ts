import { archiveName, key, selectEdges, selectLabel } from '@/core/plan';
import type { Update } from '@/core/plan';
import type { CypherBackend } from './backend';
import { runUpdates } from './batches';
import { namesIn } from './names';

function clearKeys(keys: string[]): Update[] {
  if (keys.length === 0) return [];
  const conditions = [`(${keys.map((name) => `${key(name)} IS NOT NULL`).join(' OR ')})`];
  const action = `SET ${keys.map((name) => `${key(name)} = null`).join(', ')}`;
  return [
    { selection: { pattern: '(n)', conditions, anchor: 'n' }, action },
    { selection: { pattern: '(a)-[n]->(b)', conditions, anchor: 'a' }, action },
  ];
}

export async function purgeArchive(backend: CypherBackend, version: string): Promise<void> {
  const archived = async (procedure: Parameters<typeof namesIn>[1]): Promise<string[]> =>
    (await namesIn(backend.session, procedure)).filter((name) =>
      name.startsWith(archiveName(version)),
    );
  await runUpdates({ backend, tick: () => Promise.resolve() }, [
    ...clearKeys(await archived('propertyKeys')),
    ...(await archived('relationshipTypes')).map((edge) => ({
      selection: selectEdges({ edge }),
      action: 'DELETE n',
    })),
    ...(await archived('labels')).map((label) => ({
      selection: selectLabel(label),
      action: 'DETACH DELETE n',
    })),
  ]);
}
