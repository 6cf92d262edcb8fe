import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import type { SourceFile } from '@/core/model';

/** In characters. Below this, setting the flags costs more than it saves. */
const LARGE = 1_000_000;

/**
 * The command builds a large model once and keeps nearly all of it. Collecting the old generation
 * therefore frees little, and code that is optimised with much inlining arrives after its loop ends.
 * Pretenuring would throw that code away each time it changed its mind about an allocation.
 */
const FLAGS = [
  '--heap-growing-percent=900',
  '--no-allocation-site-pretenuring',
  '--max-inlined-bytecode-size-cumulative=200',
];

export function tuneForReading(files: SourceFile[]): void {
  if (files.reduce((length, { text }) => length + text.length, 0) < LARGE) return;
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof V8;
  for (const flag of FLAGS) setFlagsFromString(flag);
}
