/** Inputs that several routers take. */
import { z } from 'zod';
import { LARGEST_FILE } from '@/core/read';
import { text } from './trpc';

const MOST_FILES = 50_000;

const FILE = z.object({ path: z.string().max(1000), text: z.string().max(LARGEST_FILE) });

export const SOURCE_FILES = z.array(FILE).max(MOST_FILES);
export const FILE_CHANGES = z
  .array(FILE.extend({ text: FILE.shape.text.nullable() }))
  .max(MOST_FILES);
export const BRANCH = text(300);
export const COMMIT = z.string().regex(/^[0-9a-f]{40}$/, 'must be a commit id');
export const PROPOSAL = z.object({ number: z.int32().min(1) });
export const PROSE = text(20_000).trim();
/** Of a type, property, role or action. */
export const NAME = text(1000);
export const RECORD_ID = text(1000).min(1, 'must not be empty');
export const IDEMPOTENCY_KEY = text(200).min(1, 'must not be empty');
export const SEARCH = z.object({
  q: text(500).trim().default(''),
  only: z.enum(['schema', 'objects']).optional(),
  type: NAME.optional(),
  limit: z.coerce.number().int().min(1).max(200).default(20),
});
