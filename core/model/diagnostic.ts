import { positionFinder } from './source';
import type { Position, SourceFile, SourceRange, TextEdit } from './source';

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  /** Stable and kebab-case, such as `undefined-name`. Programs and tests rely on it. */
  code: string;
  /** The cause, then what to do about it. Names stand in backticks. */
  message: string;
  range: SourceRange;
  fixes?: Fix[];
}

/** A diagnostic as people and the JSON outputs see it. */
export interface LocatedDiagnostic extends Position {
  severity: Diagnostic['severity'];
  code: string;
  message: string;
  file: string;
  endLine: number;
  endColumn: number;
}

export interface Location extends Position {
  file: string;
  endLine: number;
  endColumn: number;
}

export function hasErrors(diagnostics: readonly Pick<Diagnostic, 'severity'>[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** Turns ranges into lines and columns, indexing each file on first use. */
export function locator(files: readonly SourceFile[]): (range: SourceRange) => Location {
  const texts = new Map(files.map((file) => [file.path, file.text]));
  const finders = new Map<string, (offset: number) => Position>();
  return ({ file, start, end }) => {
    const find = finders.get(file) ?? positionFinder(texts.get(file) ?? '');
    finders.set(file, find);
    const last = find(end);
    return { file, ...find(start), endLine: last.line, endColumn: last.column };
  };
}

export function locateDiagnostics(
  diagnostics: readonly Diagnostic[],
  files: readonly SourceFile[],
): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const locate = locator(files);
  return diagnostics.map(({ severity, code, message, range }) => ({
    severity,
    code,
    message,
    ...locate(range),
  }));
}
