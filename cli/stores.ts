import type { ApiOutputs } from '@/server/api';
import { columns } from './output';

type Stores = ApiOutputs['releases']['status']['stores'];

export function formatStores(stores: Stores): string {
  return columns(
    stores.map(({ name, state, version, idle, error }) => [
      name,
      version ?? '-',
      state,
      idle ?? error ?? '',
    ]),
  );
}

/** A release that a store lacks stands, but a script must not take it for published. */
export function exitIfUnpublished(stores: Stores): void {
  if (stores.some(({ state, idle }) => !idle && state !== 'applied')) process.exitCode = 1;
}
