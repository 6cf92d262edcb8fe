import { allElements } from '@/core/model';
import type { SourceFile } from '@/core/model';
import { readSchema } from '@/core/read';
import type { ReadOptions } from '@/core/read';
import { emitYaml } from '@/core/yaml';
import { fromCsv } from './csv/from-csv';
import { Namespace, snakeCase } from './names';
import { UnusableFile } from './starter';
import type { Starter } from './starter';
import { fromTurtle } from './turtle/from-turtle';

export interface StartedSchema extends Starter {
  /** The elements as YAML, named after the file that they came from. */
  file: SourceFile;
}

/** What the schema that it joins has already. */
interface Taken {
  names: string[];
  paths: string[];
}

function readerFor(path: string): typeof fromCsv {
  if (/\.(csv|tsv|txt)$/i.test(path)) return fromCsv;
  if (/\.(ttl|turtle|nt|owl)$/i.test(path)) return fromTurtle;
  throw new UnusableFile('Its name must end in .csv, .tsv or .ttl.');
}

/** A first schema from a CSV file's columns or a Turtle vocabulary. */
export function startSchema(
  source: SourceFile,
  taken: Taken = { names: [], paths: [] },
): StartedSchema {
  try {
    const starter = readerFor(source.path)(source, new Namespace('type', taken.names));
    const name = snakeCase(source.path.replace(/^.*\/|\.[^.]*$/g, ''));
    // These names give a YAML file another purpose.
    const wanted = /^(eom|ontology|grai|)$/.test(name) ? 'schema' : name;
    const stems = taken.paths.map((path) => path.toLowerCase().replace(/\.yaml$/, ''));
    const path = `${new Namespace('file', stems).claim(wanted)}.yaml`;
    return { ...starter, file: { path, text: emitYaml(starter.elements) } };
  } catch (error) {
    if (!(error instanceof UnusableFile)) throw error;
    throw new UnusableFile(`No schema can be made from ${source.path}. ${error.message}`);
  }
}

/** A new file for each source, which clashes neither with the others nor with `existing`. */
export function startSchemas(
  sources: readonly SourceFile[],
  existing: readonly SourceFile[],
  options?: ReadOptions,
): StartedSchema[] {
  const { schema } = readSchema(existing, { ...options, skipValidation: true });
  const taken = {
    names: allElements(schema).map(({ name }) => name),
    paths: existing.map(({ path }) => path),
  };
  return sources.map((source) => {
    const started = startSchema(source, taken);
    taken.names = taken.names.concat(started.elements.map(({ name }) => name));
    taken.paths.push(started.file.path);
    return started;
  });
}
