import { z } from 'zod';
import { OPTION_NAMES } from '@/core/loading';

const text = (longest: number): z.ZodString =>
  z
    .string()
    .max(longest)
    .regex(/^[^\0]*$/, 'must not contain a NUL character');

const NAME = text(1000);
const COLUMN = z.object({
  property: NAME,
  column: NAME,
  separator: text(20).optional(),
  required: z.boolean().optional(),
  replace: z.object({ pattern: text(10_000), by: NAME }).optional(),
});
const FINDER = z.object({
  role: NAME,
  type: NAME,
  by: z.array(COLUMN).max(20),
  required: z.boolean().optional(),
});

export const MAPPING = z.object({
  type: NAME,
  mode: z.enum(['upsert', 'append']),
  columns: z.array(COLUMN).max(2000),
  players: z.array(FINDER.extend({ through: z.array(FINDER).max(20).optional() })).max(200),
  options: z.partialRecord(z.enum(OPTION_NAMES), NAME),
  everyMatch: z.boolean().optional(),
});

/** One uploaded file, and what is known of how to load it. A player may leave out its type. */
export const LOAD_REQUEST = MAPPING.partial().extend({
  upload: z.uuid(),
  source: NAME.optional(),
  /** Take `columns` and `players` as they are, and match nothing more by name. */
  isExact: z.boolean().optional(),
  xsd: text(2 ** 21).optional(),
});

export type LoadRequest = z.infer<typeof LOAD_REQUEST>;
