export const HTTP_STATUS = {
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  PRECONDITION_FAILED: 412,
  PAYLOAD_TOO_LARGE: 413,
  UNPROCESSABLE_CONTENT: 422,
  TOO_MANY_REQUESTS: 429,
  INTERNAL_SERVER_ERROR: 500,
  SERVICE_UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof HTTP_STATUS;

/** An error whose message and details are meant for the caller. Any other error is kept from them. */
export class StudioError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details?: Record<string, unknown>,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const DISK_FULL_MESSAGE =
  "The server's disk is full, so this was not saved. Free some space and try again.";

/** As Node, PostgreSQL and FalkorDB each say it. */
const DISK_FULL = /\b(ENOSPC|EDQUOT)\b|No space left on device/i;

/** What a caller is told of anything that was thrown. */
export function errorForCaller(thrown: unknown): StudioError {
  if (thrown instanceof StudioError) return thrown;
  const message = DISK_FULL.test(messageOf(thrown))
    ? DISK_FULL_MESSAGE
    : 'Something went wrong on the server. Its log has the cause.';
  return new StudioError('INTERNAL_SERVER_ERROR', message);
}
