/** Resolutions that are text of the resolver's own. */
import { applyTextEdits } from '@/core/model';
import type { Diagnostic, SourceRange, TextEdit } from '@/core/model';
import type { ReadCache } from '@/core/read';
import { spanOf } from './excerpts';
import type { Finding } from './findings';
import { contains, errorsOf, read } from './reading';
import type { Reading } from './reading';
import type { Resolver } from './resolutions';

export interface HandWritten {
  reading: Reading;
  /** By conflict id, for each one that was written by hand: the errors that its text brings. */
  errors: Map<string, Diagnostic[]>;
}

interface Writing extends TextEdit {
  finding: Finding;
}

/** Where a conflict's draft stands in the merged files. */
export function draftRange({ key, path }: Finding, merged: Reading): SourceRange | undefined {
  if (key !== undefined) return spanOf(merged, key);
  const file = merged.files.get(path);
  return file && { file: path, start: 0, end: file.text.length };
}

function writingsOf(findings: Finding[], merged: Reading, resolver: Resolver): Writing[] {
  const writings: Writing[] = [];
  for (const finding of findings) {
    const resolution = resolver(finding.id);
    const range = resolution && 'text' in resolution && draftRange(finding, merged);
    if (
      !range ||
      writings.some((other) => contains(other.range, range) || contains(range, other.range))
    )
      continue;
    const lineBreak = merged.files.get(range.file)!.text.includes('\r\n') ? '\r\n' : '\n';
    writings.push({ finding, range, text: resolution.text.replace(/\r?\n/g, lineBreak) });
  }
  return writings;
}

function rangeAfter(writing: Writing, all: Writing[]): SourceRange {
  const { file, start } = writing.range;
  const earlier = all.filter(({ range }) => range.file === file && range.start < start);
  const shift = earlier.reduce(
    (sum, { range, text }) => sum + text.length - (range.end - range.start),
    0,
  );
  return { file, start: start + shift, end: start + shift + writing.text.length };
}

export function writeByHand(
  findings: Finding[],
  merged: Reading,
  resolver: Resolver,
  cache: ReadCache,
): HandWritten {
  const writings = writingsOf(findings, merged, resolver);
  const errors = new Map(writings.map(({ finding }): [string, Diagnostic[]] => [finding.id, []]));
  if (writings.length === 0) return { reading: merged, errors };
  const reading = read(applyTextEdits([...merged.files.values()], writings), {
    cache,
    warnings: false,
  });
  const earlier = new Set(errorsOf(merged).map(({ message }) => message));
  for (const error of errorsOf(reading)) {
    const holder = writings.find((writing) => contains(rangeAfter(writing, writings), error.range));
    if (!holder && earlier.has(error.message)) continue;
    const named = writings.find(({ finding }) =>
      error.message.includes(finding.path.split('.')[0]!),
    );
    const near = writings.find(({ range }) => range.file === error.range.file);
    errors.get((holder ?? named ?? near ?? writings[0]!).finding.id)!.push(error);
  }
  return { reading, errors };
}
