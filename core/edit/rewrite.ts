import type { Element, Model, SourceFile } from '@/core/model';
import { readSchema } from '@/core/read';
import type { ReadOptions, ReadResult } from '@/core/read';
import { declarationsOf, isElement } from './meaning/declarations';
import type { Declaration } from './meaning/declarations';
import { saysTheSame } from './meaning/normal-form';
import { Draft } from './write/draft';
import { writeElements } from './write/elements';

export interface Rewritten {
  files: SourceFile[];
  /** What `files` say. */
  result: ReadResult;
  /** The keys of what they still do not say as wanted. */
  unwritten: string[];
}

/**
 * One edit can call for another, as when a YAML alias repeats what was changed. The last pass no
 * longer trusts the text to say what it seems to, and writes every key of what is still wrong.
 */
const PASSES = [{ trusting: true }, { trusting: true }, { trusting: false }];

/** Settings and Ontologies are compared, but not written. */
function asElement(declaration: Declaration | undefined): Element | undefined {
  return declaration && isElement(declaration) ? declaration : undefined;
}

function differing(
  actual: ReadonlyMap<string, Declaration>,
  wanted: ReadonlyMap<string, Declaration>,
  model: Model,
): string[] {
  const keys = new Set([...wanted.keys(), ...actual.keys()]);
  return [...keys].filter((key) => !saysTheSame(actual.get(key), wanted.get(key), model));
}

/**
 * Makes files declare exactly `wanted`, changing as little of their text as it can. An element that
 * is new goes to the file that its range names. The result is always read back and compared.
 */
export function rewriteSchema(
  given: readonly SourceFile[],
  wanted: ReadonlyMap<string, Declaration>,
  { cache = new WeakMap() }: ReadOptions = {},
): Rewritten {
  let files = [...given];
  for (let pass = 0; ; pass += 1) {
    const result = readSchema(files, { cache, warnings: false });
    const actual = declarationsOf(result.schema);
    const unwritten = differing(actual, wanted, result.model);
    const manner = PASSES[pass];
    if (unwritten.length === 0 || !manner) return { files, result, unwritten };

    const draft = new Draft(files);
    const changes = unwritten.map((key) => ({
      before: asElement(actual.get(key)),
      after: asElement(wanted.get(key)),
    }));
    writeElements(
      draft,
      result.model,
      changes.filter(({ before, after }) => before ?? after),
      manner.trusting,
    );
    files = draft.files();
  }
}
