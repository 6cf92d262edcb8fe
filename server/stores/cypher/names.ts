import type { CypherSession } from './session';

/** The labels, edge types or keys that a graph has, or once had. */
export async function namesIn(
  session: CypherSession,
  procedure: 'labels' | 'relationshipTypes' | 'propertyKeys',
): Promise<string[]> {
  const rows = await session.read<Record<string, string>>(`CALL db.${procedure}()`);
  return rows.flatMap((row) => Object.values(row));
}
