import type { Fault } from '../read/rows';

/** Thrown for one bad row. It is no `Error`, since a million stack traces would cost more than the load. */
export class Rejection implements Fault {
  constructor(
    readonly column: string | undefined,
    readonly cause: string,
  ) {}
}

export function orRejection<Result>(work: () => Result): Result | Rejection {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Rejection) return thrown;
    throw thrown;
  }
}

export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
