import { locateDiagnostics } from '@/core/model';
import type { LocatedDiagnostic } from '@/core/model';
import type { Reading } from './rename';

/** A large schema can have a warning for each of its properties, which nobody would read. */
const MOST_LISTED = 500;

export interface Report {
  errors: number;
  warnings: number;
  /** Errors first, and within each kind those of the open file. */
  problems: LocatedDiagnostic[];
  /** The open file, and what to mark in it. */
  file?: string;
  inFile: LocatedDiagnostic[];
  faultyFiles: Set<string>;
}

export function reportOn({ files, diagnostics }: Reading, file: string | undefined): Report {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = diagnostics.filter(({ severity }) => severity !== 'error');
  const ordered = [errors, warnings].flatMap((group) => [
    ...group.filter(({ range }) => range.file === file),
    ...group.filter(({ range }) => range.file !== file),
  ]);
  const inFile = ordered.filter(({ range }) => range.file === file);
  return {
    errors: errors.length,
    warnings: warnings.length,
    problems: locateDiagnostics(ordered.slice(0, MOST_LISTED), files),
    file,
    inFile: locateDiagnostics(inFile.slice(0, MOST_LISTED), files),
    faultyFiles: new Set(errors.map(({ range }) => range.file)),
  };
}
