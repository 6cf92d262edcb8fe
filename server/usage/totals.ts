import { OBSERVED_DAYS } from '@/core/impact';
import type { UseCount } from '@/core/impact';
import type { Studio } from '@/server/platform';
import { flushUsage } from './buffer';

const DAY_MS = 24 * 60 * 60 * 1000;

/** By token, element and member. Browser sessions count together, with an empty `tokenId`. */
export async function usageOf(
  studio: Studio,
  spaceId: string,
  days = OBSERVED_DAYS,
): Promise<UseCount[]> {
  await flushUsage(studio);
  const rows = await studio.db.usage.groupBy({
    by: ['tokenId', 'tokenName', 'element', 'member'],
    where: { spaceId, day: { gt: new Date(Date.now() - days * DAY_MS) } },
    _sum: { reads: true, writes: true },
  });
  return rows.map(({ _sum: { reads, writes }, ...use }) => ({
    ...use,
    reads: reads ?? 0,
    writes: writes ?? 0,
  }));
}
