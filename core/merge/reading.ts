import { declarationsOf } from '@/core/edit';
import type { Declaration } from '@/core/edit';
import type { Diagnostic, SourceFile, SourceRange } from '@/core/model';
import { readSchema } from '@/core/read';
import type { ReadOptions, ReadResult } from '@/core/read';

/** A set of files, with all that it says. */
export interface Reading extends ReadResult {
  files: ReadonlyMap<string, SourceFile>;
  declarations: ReadonlyMap<string, Declaration>;
}

export function byPath(files: Iterable<SourceFile>): Map<string, SourceFile> {
  return new Map([...files].map((file) => [file.path, file]));
}

export function readingOf(files: readonly SourceFile[], result: ReadResult): Reading {
  return { ...result, files: byPath(files), declarations: declarationsOf(result.schema) };
}

export function read(files: readonly SourceFile[], options: ReadOptions): Reading {
  return readingOf(files, readSchema(files, options));
}

export function contains(outer: SourceRange, inner: SourceRange): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.start <= outer.end;
}

/** A function that can never match counts: TypeDB refuses it, and neither side meant it. */
export function errorsOf({ diagnostics, schema }: ReadResult): Diagnostic[] {
  const isInFunction = (range: SourceRange): boolean =>
    [...schema.elements.function.values()].some((one) => contains(one.range, range));
  return diagnostics.filter(
    ({ severity, code, range }) =>
      severity === 'error' || (code === 'unsatisfiable' && isInFunction(range)),
  );
}
