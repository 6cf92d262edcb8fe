/** History as nodes of the graph itself, so that it is copied, backed up and restored with it. */
import type { Ledger } from '../history';
import type { HistoryEntry } from '../store';
import type { CypherSession } from './session';

const MATCH_ENTRY = 'MATCH (h:_Migration {version: $_version})';

/** The steps before `step` are done, and so many statements of it if it is hand-written. */
export interface Position {
  step: number;
  statement: number;
}

export function cypherLedger(session: CypherSession): Ledger {
  return {
    async read() {
      const rows = await session.read<{ entry: string }>(
        'MATCH (h:_Migration) RETURN h.entry AS entry ORDER BY h.sequence',
      );
      return rows.map(({ entry }) => JSON.parse(entry) as HistoryEntry);
    },
    async write(entry) {
      await session.write(
        `OPTIONAL MATCH (other:_Migration) WITH count(other) AS sequence
         MERGE (h:_Migration {version: $version})
         ON CREATE SET h.sequence = sequence, h.step = 0, h.statement = 0
         SET h.entry = $entry`,
        { version: entry.version, entry: JSON.stringify(entry) },
      );
    },
  };
}

export async function readPosition(
  session: CypherSession,
  version: string,
): Promise<Position | undefined> {
  const query = `${MATCH_ENTRY} RETURN h.step AS step, h.statement AS statement`;
  return (await session.read<Position>(query, { _version: version }))[0];
}

/** With a statement, both happen or neither: a hand-written step need not be safe to repeat. */
export async function writePosition(
  session: CypherSession,
  version: string,
  { step, statement }: Position,
  along?: string,
): Promise<void> {
  const note = `${MATCH_ENTRY} SET h.step = ${step}, h.statement = ${statement}`;
  await session.write(along ? `${note} WITH count(*) AS _noted ${along}` : note, {
    _version: version,
  });
}
