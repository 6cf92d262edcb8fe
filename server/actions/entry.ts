import type { Arguments, Change } from '@/core/actions';
import type { Actor } from '@/server/platform';

/** All that is known of an invocation, so that its audit entry can be written after a crash. */
export interface Entry {
  id: string;
  spaceId: string;
  /** Set when it ran on that branch's sandbox. */
  branchId?: string;
  /** Of the schema that the data followed. */
  commit: string;
  version: string;
  action: string;
  target: { type: string; id: string };
  actor: Actor;
  at: string;
  parameters: Arguments;
  changes: Change[];
  reverts?: string;
  retry?: Retry;
}

/** Digests of an idempotency key, and of the request that came with it. */
export interface Retry {
  key: string;
  request: string;
}

/** Maps are kept as pairs, so no name from a schema is ever a key here. */
export function printEntry(entry: Entry): string {
  return JSON.stringify(entry, (_, value: unknown) => (value instanceof Map ? [...value] : value));
}

export function parseEntry(text: string): Entry {
  return JSON.parse(text, (key, value: unknown) =>
    key === 'properties' || key === 'parameters' ? new Map(value as [string, unknown][]) : value,
  ) as Entry;
}
