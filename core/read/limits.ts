import type { Diagnostic } from '@/core/model';

/** In characters once it is decoded, and in bytes before. */
export const LARGEST_FILE = 50_000_000;

export function fileTooLarge(file: string): Diagnostic {
  return {
    severity: 'error',
    code: 'too-large',
    message: `This file is larger than ${LARGEST_FILE / 1e6} MB. Split it into several.`,
    range: { file, start: 0, end: 0 },
  };
}
