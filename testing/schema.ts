import { locateDiagnostics } from '@/core/model';
import type { SourceFile } from '@/core/model';
import { readSchema } from '@/core/read';

/** One text, YAML or TypeQL as it looks; texts by their paths; or files. */
export type SchemaInput = string | Record<string, string> | SourceFile[];

export function filesOf(input: SchemaInput): SourceFile[] {
  if (Array.isArray(input)) return input;
  if (typeof input !== 'string')
    return Object.entries(input).map(([path, text]) => ({ path, text }));
  const isTypeql = /^\s*define\b(?!:)/m.test(input);
  return [{ path: isTypeql ? 'schema.tql' : 'schema.yaml', text: input }];
}

/** Every diagnostic, with its line and column. */
export function diagnosticsOf(input: SchemaInput) {
  const files = filesOf(input);
  return locateDiagnostics(readSchema(files).diagnostics, files);
}

export function errorsOf(input: SchemaInput) {
  return diagnosticsOf(input).filter(({ severity }) => severity === 'error');
}

/** The model of a schema that must be valid: an error in it fails the test. */
export function modelOf(input: SchemaInput) {
  const { model, diagnostics } = readSchema(filesOf(input));
  if (diagnostics.every(({ severity }) => severity !== 'error')) return model;
  const lines = errorsOf(input).map(
    (e) => `${e.file}:${e.line}:${e.column} ${e.code}: ${e.message}`,
  );
  throw new Error(`The test's schema is not valid:\n${lines.join('\n')}`);
}
