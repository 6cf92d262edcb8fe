import { isTRPCClientError } from '@trpc/client';
import type { AppRouter } from '@/server/api';

/** Such as `CONFLICT`. Undefined when the server gave no answer. */
export function errorCodeOf(error: unknown): string | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.code : undefined;
}

export function errorDetailsOf(error: unknown): Record<string, unknown> | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.details : undefined;
}
