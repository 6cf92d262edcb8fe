import { createSchema, resolveModel } from '@/core/model';
import type { Diagnostic, Model, Schema, SourceFile } from '@/core/model';
import { applyTypeql, parseTypeqlFile } from '@/core/typeql';
import type { Applied, ParsedTypeql } from '@/core/typeql';
import { validateModel } from '@/core/validate';
import type { ValidateOptions } from '@/core/validate';
import { readYamlFile } from '@/core/yaml';
import { declareYaml } from './declare';
import { checkEncoding } from './encoding';
import { fileIgnored, foreignFiles } from './foreign-files';
import { fileTooLarge, LARGEST_FILE } from './limits';
import { languageOf } from './paths';
import { compareText, inReadingOrder, outside } from './tidy-diagnostics';

export interface ReadResult {
  schema: Schema;
  model: Model;
  /** By file and place. */
  diagnostics: Diagnostic[];
}

/** Such as a `WeakMap`. Pass the same `SourceFile` object for as long as its text is the same. */
export interface ReadCache {
  get(file: SourceFile): object | undefined;
  set(file: SourceFile, parsed: object): unknown;
}

export interface ReadOptions extends ValidateOptions {
  cache?: ReadCache;
  /** For a caller that needs only the model: `diagnostics` then lacks what validation finds. */
  skipValidation?: boolean;
}

/** The TypeQL files of each model in which they gave no diagnostic. */
const FAULTLESS_TYPEQL = new WeakMap<Model, SourceFile[]>();

function appliedEarlier(
  typeql: ParsedTypeql[],
  { cache, previous }: ReadOptions,
): Applied | undefined {
  const sources = previous && FAULTLESS_TYPEQL.get(previous);
  const files = sources?.map((file) => cache?.get(file) as ParsedTypeql | undefined);
  if (!files?.every((file) => file !== undefined)) return undefined;
  const current = new Set(typeql);
  return files.some((file) => current.has(file)) ? { files, schema: previous!.schema } : undefined;
}

function parseAll<Parsed extends object>(
  files: SourceFile[],
  parse: (file: SourceFile) => Parsed,
  cache: ReadCache | undefined,
): Parsed[] {
  return files.map((file) => {
    const parsed = (cache?.get(file) as Parsed | undefined) ?? parse(file);
    cache?.set(file, parsed);
    return parsed;
  });
}

/**
 * Reads files of any of the languages into one model, in the order of their paths. It never
 * throws on what they hold: with errors, the model is as much as could be made out.
 */
export function readSchema(files: readonly SourceFile[], options: ReadOptions = {}): ReadResult {
  const { cache, previous, skipValidation } = options;
  const found: Diagnostic[] = [];
  const sources = { yaml: [] as SourceFile[], typeql: [] as SourceFile[] };
  for (const file of files.toSorted((a, b) => compareText(a.path, b.path))) {
    const language = languageOf(file.path);
    if (!language) continue;
    if (file.text.length > LARGEST_FILE) found.push(fileTooLarge(file.path));
    else sources[language].push(file);
    found.push(...checkEncoding(file));
  }

  const schema = createSchema();
  const foreign = foreignFiles(sources.yaml);
  const ownYaml = sources.yaml.filter((file) => !foreign.has(file));
  const yaml = parseAll(ownYaml, readYamlFile, cache);
  const judged = yaml.flatMap((contents) => declareYaml(contents, schema));
  const typeql = parseAll(sources.typeql, parseTypeqlFile, cache);
  const applied = applyTypeql(typeql, schema, appliedEarlier(typeql, options));
  const model = resolveModel(schema, previous);
  if (applied.length === 0) FAULTLESS_TYPEQL.set(model, sources.typeql);

  const damaged = yaml.flatMap((contents) => contents.damaged);
  const validated = skipValidation ? [] : validateModel(model, options);
  const diagnostics = found.concat(
    [...foreign].map(fileIgnored),
    yaml.flatMap((contents) => contents.diagnostics),
    outside(damaged, judged.concat(applied, validated)),
  );
  return { schema, model, diagnostics: inReadingOrder(diagnostics) };
}
