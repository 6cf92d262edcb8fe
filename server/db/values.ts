import { Prisma } from './generated/client';

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
}

/** PostgreSQL's JSON cannot hold a NUL or half a surrogate pair. */
const UNSTORABLE = /\0|\p{Cs}/gu;

/** A value as a JSON column stores it. */
export function toJson(value: object): Prisma.InputJsonValue {
  const text = JSON.stringify(value, (_key, part: unknown) =>
    typeof part === 'string' ? part.replace(UNSTORABLE, '\uFFFD') : part,
  );
  return JSON.parse(text) as Prisma.InputJsonValue;
}
