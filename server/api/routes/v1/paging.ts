import { z } from 'zod';
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from '@/core/openapi';

export const PAGING = z.strictObject({
  limit: z.coerce.number().pipe(z.int().min(1).max(LARGEST_PAGE_SIZE)).default(DEFAULT_PAGE_SIZE),
  cursor: z
    .string()
    .regex(/^\d{1,9}$/, 'must be the `next` of an earlier page')
    .transform(Number)
    .nullish()
    .transform((cursor) => cursor ?? undefined),
});

export interface RestPage<Item> {
  items: Item[];
  total: number;
  next: string | null;
}

export function pageAt<Item>(
  { cursor = 0, limit }: z.output<typeof PAGING>,
  total: number,
  items: Item[],
): RestPage<Item> {
  return { items, total, next: cursor + limit < total ? String(cursor + limit) : null };
}
