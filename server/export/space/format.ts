/** A whole Space as JSON Lines: a header, its files, objects, links, and an end marker. */
import { createHash } from 'node:crypto';
import { z } from 'zod';

export const FORMAT = 'eom-space';
export const FORMAT_VERSION = 1;

const ID = z.string().min(1).max(1000);
const RECORD = {
  type: z.string(),
  id: ID,
  /** Canonical text. Pairs, because a property may be named `__proto__`. */
  properties: z.array(z.tuple([z.string(), z.union([z.string(), z.array(z.string())])])),
};

export const HEADER = z.object({
  kind: z.literal(FORMAT),
  format: z.int(),
  space: z.string(),
  description: z.string().max(2000),
  version: z.string().regex(/^\d{1,9}\.\d{1,9}\.\d{1,9}$/),
  /** The properties and link types that were left out, for lack of clearance. */
  masked: z.array(z.string()),
});

const COUNTS = z.object({ files: z.int(), objects: z.int(), links: z.int() });

export const LINE = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('file'), path: z.string(), text: z.string() }),
  z.object({ kind: z.literal('object'), ...RECORD }),
  z.object({
    kind: z.literal('link'),
    ...RECORD,
    players: z.array(z.object({ role: z.string(), type: z.string(), id: ID })),
  }),
  z.object({ kind: z.literal('end'), counts: COUNTS, sha256: z.string() }),
]);

export type Header = z.infer<typeof HEADER>;
export type Line = z.infer<typeof LINE>;
export type RecordLine = Extract<Line, { kind: 'object' | 'link' }>;
export type Counts = z.infer<typeof COUNTS>;

/** What the end marker says of the lines before it. Line endings do not count. */
export class Totals {
  readonly counts: Counts = { files: 0, objects: 0, links: 0 };
  private readonly hash = createHash('sha256');

  add(kind: Exclude<(Header | Line)['kind'], 'end'>, text: string): void {
    if (kind !== FORMAT) this.counts[`${kind}s`] += 1;
    this.hash.update(`${text}\n`);
  }

  end(): Extract<Line, { kind: 'end' }> {
    return { kind: 'end', counts: this.counts, sha256: this.hash.digest('hex') };
  }
}
