import { declarationsOf, keyOf, outlineFile, rewriteSchema } from '@/core/edit';
import { NAME, renameSymbol } from '@/core/language/rename';
import type { SchemaSymbol } from '@/core/language/symbols';
import { applyTextEdits } from '@/core/model';
import type { Element, Model, SourceFile } from '@/core/model';
import { languageOf, readSchema } from '@/core/read';
import type { ReadCache, ReadOptions, ReadResult } from '@/core/read';
import { changesBetween } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import { parseTypeqlFile } from '@/core/typeql';
import { elementsFor, propertyNamed, typeNamed } from './elements';
import { Refusal } from './intents';
import type { Intent } from './intents';

interface AuthorOptions extends ReadOptions {
  /** The model that the branch started from, which tells whether a rename needs declaring. */
  published?: Model;
}

export type Authored = { changes: FileChange[] } | { refusal: string };

interface State {
  files: SourceFile[];
  result: ReadResult;
}

const UNWRITABLE =
  'This cannot be changed from here, because of the way that it is written. Change it in the text.';

/** What keeps a file from being changed as wanted. */
function faultOf(file: SourceFile | undefined): string | undefined {
  if (!file) return undefined;
  if (!outlineFile(file)) return `${file.path} has a fault in its syntax. Correct that first.`;
  const dialect = languageOf(file.path) === 'typeql' ? parseTypeqlFile(file).dialect : undefined;
  if (dialect === undefined || dialect === 'typeql3') return undefined;
  return `${file.path} is in an older TypeQL, which cannot say this. Upgrade it first, or change the text.`;
}

function write({ files, result }: State, elements: Element[], cache: ReadCache): State {
  const wanted = declarationsOf(result.schema);
  for (const element of elements) wanted.set(keyOf(element), element);
  const written = rewriteSchema(files, wanted, { cache });
  const error = newError(result, written.result);
  if (written.unwritten.length === 0 && !error) return written;
  const fault = faultOf(files.find(({ path }) => path === elements[0]?.range.file));
  throw new Refusal(fault ?? error ?? UNWRITABLE);
}

function newError(before: ReadResult, after: ReadResult): string | undefined {
  const [old, now] = [before, after].map(({ diagnostics }) =>
    diagnostics.filter(({ severity }) => severity === 'error'),
  );
  if (now!.length <= old!.length) return undefined;
  return now!.find(({ message }) => !old!.some((known) => known.message === message))?.message;
}

/** What an intent gives a new name to. A shared property is renamed for all its owners. */
function renamedBy(intent: Intent, model: Model): SchemaSymbol | undefined {
  if (intent.values.name === undefined) return undefined;
  if (intent.do === 'changeType') return { element: typeNamed(model, intent.type) };
  if (intent.do !== 'changeProperty') return undefined;
  const element = typeNamed(model, intent.type);
  const member = propertyNamed(element, intent.property);
  const shared = member.shared && model.sharedProperties.get(member.name);
  return shared ? { element: shared.declaration } : { element, member };
}

function carryOut(start: State, intent: Intent, cache: ReadCache, published: Model): SourceFile[] {
  const { name } = intent.values;
  if (name !== undefined && !NAME.test(name)) {
    throw new Refusal('A name starts with a letter, and has only letters, digits, `_` and `-`.');
  }
  const { files, result } = write(start, elementsFor(start.result.model, intent), cache);
  const symbol = renamedBy(intent, result.model);
  if (!symbol) return files;
  const renamed = renameSymbol({ ...result, files }, symbol, name!, { cache, published });
  if ('refusal' in renamed) throw new Refusal(renamed.refusal);
  return applyTextEdits(files, renamed.edits);
}

/** The smallest change to the text that carries out an intent. One that would bring an error is refused. */
export function author(
  files: readonly SourceFile[],
  intent: Intent,
  { cache = new WeakMap(), published }: AuthorOptions = {},
): Authored {
  const start = { files: [...files], result: readSchema(files, { cache, warnings: false }) };
  try {
    const end = carryOut(start, intent, cache, published ?? start.result.model);
    return { changes: changesBetween(files, end) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
