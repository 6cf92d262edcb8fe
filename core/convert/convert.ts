import { describeEdit, diffModels } from '@/core/diff';
import { hasErrors, KIND_LABELS } from '@/core/model';
import type { Diagnostic, Element, Model, SourceFile, SourceRange } from '@/core/model';
import { languageOf, readSchema } from '@/core/read';
import type { SchemaLanguage } from '@/core/read';
import { emitTypeql, needsManualUpgrade } from '@/core/typeql';
import { originalsOf } from './originals';
import type { Original } from './originals';
import { toTypeql } from './to-typeql';
import { toYaml } from './to-yaml';

/** Something that could not be carried over, or that needs a person. */
export interface Note {
  code: string;
  message: string;
  /** In the original files. */
  range?: SourceRange;
}

export interface Conversion {
  /** The whole schema: they take the place of all the files that were given. */
  files: SourceFile[];
  notes: Note[];
  /** Those of the original. With any, nothing is converted. */
  errors: Diagnostic[];
}

type Written = Omit<Conversion, 'errors'>;

function staysInYaml({ kind, name, nameRange }: Element): Note {
  const advice =
    kind === 'interface' || kind === 'valueType'
      ? ' For a TypeDB server, `eom compile --target typedb` writes it out where it is used.'
      : '';
  const message = `TypeQL has no form for the ${KIND_LABELS[kind]} \`${name}\`, so it stays in YAML.${advice}`;
  return { code: 'kept-in-yaml', message, range: nameRange };
}

function writeTypeql(originals: Original[], model: Model): Written {
  const emitted = emitTypeql(model);
  const rest = new Set(emitted.rest);
  // A rule that comes from TypeQL has its note already.
  const unnoted = emitted.rest.filter(({ range }) => languageOf(range.file) === 'yaml');
  return {
    files: [
      ...toTypeql(originals, model.schema, emitted),
      ...toYaml(originals, model.schema, (element) => rest.has(element)),
    ],
    notes: [
      ...unnoted.map(staysInYaml),
      ...emitted.notes.map((message) => ({ code: 'not-in-typeql', message })),
    ],
  };
}

/** Reads the result back, so that nothing is ever lost without a word. */
function differences(original: Model, files: SourceFile[]): Note[] {
  const { model, diagnostics } = readSchema(files, { warnings: false });
  const faults = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ message, range }) => ({
      code: 'needs-repair',
      message: `In ${range.file}: ${message}`,
    }));
  const changes = diffModels(original, model).edits.map((edit) => ({
    code: 'changed',
    message: `In the converted schema: ${describeEdit(edit)}`,
    range: edit.beforeRange,
  }));
  return [...faults, ...changes];
}

/** Writes a schema in one language. TypeQL 2 and Graql come out as TypeQL 3. */
export function convertSchema(files: readonly SourceFile[], to: SchemaLanguage): Conversion {
  const { schema, model, diagnostics } = readSchema(files, { warnings: false });
  if (hasErrors(diagnostics)) {
    return { files: [], notes: [], errors: diagnostics.filter((one) => one.severity === 'error') };
  }
  const ignored = diagnostics.filter(({ code }) => code === 'ignored-file');
  const read = files.filter(
    ({ path }) => languageOf(path) && !ignored.some(({ range }) => range.file === path),
  );
  const originals = originalsOf(read, schema);
  const written =
    to === 'yaml' ? { files: toYaml(originals, schema), notes: [] } : writeTypeql(originals, model);
  const ofReading = [...ignored, ...diagnostics.filter(needsManualUpgrade)].map(
    ({ code, message, range }) => ({ code, message, range }),
  );
  const notes = [...ofReading, ...written.notes, ...differences(model, written.files)];
  return { files: written.files, notes, errors: [] };
}
