import { z } from 'zod';
import type { Studio } from '@/server/platform';

const DAY = z.iso.date('must be a date, such as 2027-01-31').regex(/^[1-9]/, 'is too early');

export const AUDIT_FILTER = z.object({
  /** Each word must occur in the entry's person, action, target or details. */
  search: z.string().max(500).optional(),
  /** Days in UTC, both included. */
  from: DAY.optional(),
  to: DAY.optional(),
});

export type AuditFilter = z.infer<typeof AUDIT_FILTER> & { spaceId?: string };

export interface AuditItem {
  id: number;
  at: Date;
  /** The Space's present name; its id once it is deleted. */
  space: string | null;
  /** Null when the studio acted by itself. */
  actor: string | null;
  tokenId: string | null;
  action: string;
  target: string;
  details: unknown;
}

/** The newest first. `nextCursor` leads to the next page, however many entries are added meanwhile. */
export async function searchAudit(
  { db }: Studio,
  query: AuditFilter & { cursor?: number | null; limit: number },
): Promise<{ items: AuditItem[]; nextCursor: number | null }> {
  const { spaceId = null, cursor = null, from = '-infinity', to = 'infinity', limit } = query;
  const words = (query.search ?? '').replace(/[\s\0]+/g, ' ').trim();
  // Prisma cannot search a JSON column as text.
  const rows = await db.$queryRaw<AuditItem[]>`
    SELECT entry.id, entry.at, coalesce(space.name, "spaceId") AS space, "actorEmail" AS actor,
      "tokenId", action, target, details
    FROM "AuditEntry" entry LEFT JOIN "Space" space ON space.id = "spaceId"
    WHERE (${spaceId}::text IS NULL OR "spaceId" = ${spaceId})
      AND (${cursor}::int IS NULL OR entry.id < ${cursor})
      AND entry.at::date BETWEEN ${from}::text::date AND ${to}::text::date
      AND NOT EXISTS (
        SELECT FROM unnest(string_to_array(lower(${words}), ' ')) word
        WHERE strpos(lower(concat_ws(' ', "actorEmail", action, target, details::text)), word) = 0
      )
    ORDER BY entry.id DESC
    LIMIT ${limit + 1}`;
  const items = rows.slice(0, limit);
  return { items, nextCursor: rows.length > limit ? items.at(-1)!.id : null };
}
