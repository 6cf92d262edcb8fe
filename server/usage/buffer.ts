import { perStudio } from '@/server/platform';
import type { SpaceContext, Studio } from '@/server/platform';

const FLUSH_AFTER_MS = 10_000;

/** A type or an action, or one of its properties, roles or parameters. */
export interface Use {
  element: string;
  member?: string;
}

interface Tally {
  spaceId: string;
  day: string;
  tokenId: string;
  tokenName: string;
  element: string;
  member: string;
  reads: number;
  writes: number;
}

interface Buffer {
  tallies: Map<string, Tally>;
  timer?: NodeJS.Timeout;
}

const bufferOf = perStudio((): Buffer => ({ tallies: new Map() }));

/** Never throws: counts that cannot be saved are not worth failing a request or a stop for. */
export async function flushUsage(studio: Studio): Promise<void> {
  const buffer = bufferOf(studio);
  // In one order, so that two replicas cannot deadlock on the rows.
  const tallies = [...buffer.tallies]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, tally]) => tally);
  clearTimeout(buffer.timer);
  buffer.timer = undefined;
  buffer.tallies.clear();
  if (tallies.length === 0) return;
  await studio.db.$executeRaw`
    INSERT INTO "Usage"
    SELECT * FROM json_populate_recordset(NULL::"Usage", ${JSON.stringify(tallies)}::text::json)
    WHERE "spaceId" IN (SELECT id FROM "Space")
    ON CONFLICT ("spaceId", day, "tokenId", element, member) DO UPDATE
    SET reads = "Usage".reads + excluded.reads, writes = "Usage".writes + excluded.writes
  `.catch((error: unknown) => studio.log.warn({ err: error }, 'Usage was not saved'));
}

/** Counts one request, once for each use. It is saved within seconds. */
export function recordUse(
  { studio, actor, space }: SpaceContext,
  kind: 'read' | 'write',
  uses: Iterable<Use>,
): void {
  const buffer = bufferOf(studio);
  const { id: tokenId = '', name: tokenName = '' } = actor.token ?? {};
  const origin = {
    spaceId: space.id,
    day: new Date().toISOString().slice(0, 10),
    tokenId,
    tokenName,
  };
  const counted = new Set<string>();
  for (const { element, member = '' } of uses) {
    const key = `${space.id}\n${origin.day}\n${tokenId}\n${element}\n${member}`;
    if (counted.has(key)) continue;
    counted.add(key);
    const tally = buffer.tallies.get(key) ?? { ...origin, element, member, reads: 0, writes: 0 };
    tally[`${kind}s`] += 1;
    buffer.tallies.set(key, tally);
  }
  buffer.timer ??= setTimeout(() => void flushUsage(studio), FLUSH_AFTER_MS).unref();
}
