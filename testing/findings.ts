import { applyTextEdits } from '@/core/model';
import { readSchema } from '@/core/read';
import { filesOf } from './schema';
import type { SchemaInput } from './schema';

const UNDOCUMENTED = /^missing-(description|steward)$/;

/** Each diagnostic as `code: the text it marks`, without those of missing documentation. */
export function findingsOf(input: SchemaInput) {
  const files = filesOf(input);
  const textOf = ({ file, start, end }) =>
    files.find(({ path }) => path === file).text.slice(start, end);
  return readSchema(files)
    .diagnostics.filter(({ code }) => !UNDOCUMENTED.test(code))
    .map(
      ({ severity, code, range }) =>
        `${severity === 'warning' ? 'warning ' : ''}${code}: ${textOf(range)}`,
    );
}

/** The files after the first fix of every diagnostic. */
export function fixed(input: SchemaInput) {
  const files = filesOf(input);
  const edits = readSchema(files).diagnostics.flatMap(({ fixes }) => fixes?.[0]?.edits ?? []);
  return applyTextEdits(files, edits);
}
