/**
 * `unreachable`: worth retrying once the store is back. `constraint`: a write broke a uniqueness or
 * existence rule. `bad-value`: a value that the store cannot hold. `refused`: any other answer.
 */
export type StoreErrorCode = 'unreachable' | 'timeout' | 'constraint' | 'bad-value' | 'refused';

/** The message is the store's own first error, or says in plain words what went wrong. */
export class StoreError extends Error {
  override readonly name = 'StoreError';

  constructor(
    readonly code: StoreErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function messageOf(thrown: unknown): string {
  if (thrown instanceof AggregateError && !thrown.message) return messageOf(thrown.errors[0]);
  return thrown instanceof Error ? thrown.message : String(thrown);
}
