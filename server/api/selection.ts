/** How a request says which records it wants. */
import { z } from 'zod';
import { OPERATORS } from '@/core/objects';
import { NAME } from './inputs';
import { text } from './trpc';

/** A larger whole number has been rounded by the time it gets here, so it must be sent as text. */
export const VALUE = z.union([
  text(10_000),
  z.boolean().transform(String),
  z
    .number()
    .refine((value) => Math.abs(value) <= Number.MAX_SAFE_INTEGER, 'must be sent as text')
    .transform(String),
]);

export const FILTERS = z
  .array(
    z.object({
      property: NAME,
      operator: z.enum(OPERATORS),
      value: z.union([VALUE, z.array(VALUE).max(1000)]).optional(),
    }),
  )
  .max(50);

export const SORT = z
  .array(z.object({ property: NAME, descending: z.boolean().optional() }))
  .max(5);
