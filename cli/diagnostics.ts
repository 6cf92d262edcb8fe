/** Diagnostics for a terminal. */
import path from 'node:path';
import { locateDiagnostics } from '@/core/model';
import type { Diagnostic, LocatedDiagnostic, SchemaCounts } from '@/core/model';
import { readSchema } from '@/core/read';
import type { ReadResult } from '@/core/read';
import { readSchemaPath } from './files';
import type { PathOptions, SchemaPath } from './files';
import { CliError } from './output';

const MOST_SHOWN = 50;
const WIDEST_EXCERPT = 120;

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  // Not `toLocaleString`, whose first call costs a tenth of a small check.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${count === 1 ? noun : nouns}`;
}

export function formatCounts(counts: SchemaCounts): string {
  return [
    plural(counts.objectTypes, 'object type'),
    plural(counts.linkTypes, 'link type'),
    plural(counts.sharedProperties, 'shared property', 'shared properties'),
    plural(counts.functions, 'function'),
  ].join(', ');
}

/** The line, or of a long one the part around the place, with the place underlined. */
function excerpt(line: string, at: LocatedDiagnostic): string[] {
  if (line.trim() === '') return [];
  const from = at.column > WIDEST_EXCERPT - 20 ? at.column - WIDEST_EXCERPT / 2 : 0;
  const shown = line.slice(from, from + WIDEST_EXCERPT);
  const start = at.column - 1 - from;
  const end = at.endLine === at.line ? at.endColumn - 1 - from : shown.length;
  const lead = shown.slice(0, start).replace(/[^\t]/gu, ' ');
  const marks = '^'.repeat(Math.max(1, Math.min(end, shown.length) - start));
  const gutter = String(at.line).padStart(5);
  return [`${gutter} | ${shown}`, `${' '.repeat(gutter.length)} | ${lead}${marks}`];
}

/** In the form that editors and CI turn into links: `file:line:column: severity: message`. */
export function formatDiagnostics(diagnostics: LocatedDiagnostic[], source: SchemaPath): string {
  const texts = new Map(source.files.map((file) => [file.path, file.text]));
  const lines = new Map<string, string[]>();
  const blocks = diagnostics.slice(0, MOST_SHOWN).map((diagnostic) => {
    const { file, line, column, severity, message, code } = diagnostic;
    const head = `${path.join(source.root, file)}:${line}:${column}: ${severity}: ${message} [${code}]`;
    if (severity !== 'error') return head;
    if (!lines.has(file)) lines.set(file, (texts.get(file) ?? '').split(/\r\n?|\n/));
    return [head, ...excerpt(lines.get(file)![line - 1] ?? '', diagnostic)].join('\n');
  });
  const hidden = diagnostics.length - blocks.length;
  if (hidden > 0) blocks.push(`… and ${hidden} more. \`--json\` lists them all.`);
  return blocks.join('\n');
}

type ValidSchema = SchemaPath & ReadResult;

/** Refuses a schema with errors, and shows them. */
export function refuseErrors(target: string, source: SchemaPath, found: Diagnostic[]): void {
  const errors = found.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return;
  const diagnostics = locateDiagnostics(errors, source.files);
  const message = `${target} has ${plural(errors.length, 'error')}.\n${formatDiagnostics(diagnostics, source)}`;
  throw new CliError(message, 1, 'invalid-schema', { diagnostics });
}

/** Reads a PATH for a command that can do nothing with an invalid schema. */
export function readValidSchema(target: string, options?: PathOptions): ValidSchema {
  const source = readSchemaPath(target, options);
  const result = readSchema(source.files, { warnings: false });
  refuseErrors(target, source, result.diagnostics);
  return { ...source, ...result };
}
