import type { RenameSuggestion } from '@/core/diff';
import { declarationsOf, keyOf, membersOf, renameEdits, rewriteSchema } from '@/core/edit';
import { allElements, applyTextEdits, NO_RANGE } from '@/core/model';
import type { Definition, Diagnostic, Element, Model, SourceFile, TextEdit } from '@/core/model';
import { readSchema } from '@/core/read';
import type { ReadOptions, ReadResult } from '@/core/read';
import { definitionOf, targetOf } from './symbols';
import type { SchemaSymbol } from './symbols';
import { editsBetween } from './text';

export type Reading = ReadResult & { files: readonly SourceFile[] };

export const NAME = /^[\p{XID_Start}_][\p{XID_Continue}-]*$/u;

function withHint({ element, member }: SchemaSymbol, from: string | undefined): Element {
  const renamedFrom = from === undefined ? undefined : { name: from, range: NO_RANGE };
  if (!member) return { ...element, renamedFrom };
  const [key, list] = Object.entries(element).find(
    ([, value]) => Array.isArray(value) && value.includes(member),
  )!;
  return {
    ...element,
    [key]: (list as Definition[]).map((own) => (own === member ? { ...own, renamedFrom } : own)),
  };
}

/** Undefined where the text is too broken to be changed safely. */
function writeHint(
  reading: Reading,
  symbol: SchemaSymbol,
  from: string | undefined,
  options: ReadOptions,
): SourceFile[] | undefined {
  const wanted = declarationsOf(reading.schema).set(keyOf(symbol.element), withHint(symbol, from));
  const { files, unwritten } = rewriteSchema(reading.files, wanted, options);
  return unwritten.length === 0 ? files : undefined;
}

/** The edits that answer "is this a rename?" with yes. None if the files no longer fit the question. */
export function declareRename(
  files: readonly SourceFile[],
  { from, nameRange }: Pick<RenameSuggestion, 'from' | 'nameRange'>,
  options: ReadOptions = {},
): TextEdit[] {
  const reading = { files, ...readSchema(files, options) };
  const isNamed = ({ nameRange: own }: Definition): boolean =>
    own.file === nameRange.file && own.start === nameRange.start;
  for (const element of allElements(reading.schema)) {
    const member = membersOf(element).find(isNamed);
    if (!member && !isNamed(element)) continue;
    return editsBetween(files, writeHint(reading, { element, member }, from, options) ?? files);
  }
  return [];
}

function find(
  model: Model,
  { element, member }: SchemaSymbol,
  name: string,
  owner = element.name,
): SchemaSymbol | undefined {
  const found = model.schema.elements[element.kind].get(member ? owner : name);
  if (!found || !member) return found && { element: found };
  const own = membersOf(found).find((candidate) => candidate.name === name);
  return own && { element: found, member: own };
}

/** What main calls it, so that renaming twice still leads from there. A new thing has no such name. */
function publishedName(published: Model, symbol: SchemaSymbol): string | undefined {
  const namesOf = ({ name, renamedFrom }: Definition): string[] =>
    renamedFrom ? [name, renamedFrom.name] : [name];
  return namesOf(definitionOf(symbol)).find((name) =>
    namesOf(symbol.element).some((owner) => find(published, symbol, name, owner)),
  );
}

function errorsOf({ diagnostics }: ReadResult): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** Renames every mention, and declares the rename so that stored data follows it. */
export function renameSymbol(
  reading: Reading,
  symbol: SchemaSymbol,
  to: string,
  { published, ...options }: ReadOptions & { published: Model },
): { edits: TextEdit[] } | { refusal: string } {
  if (to === definitionOf(symbol).name) return { edits: [] };
  if (!NAME.test(to))
    return { refusal: 'A name starts with a letter, and has only letters, digits, _ and -.' };
  if (find(reading.model, symbol, to)) return { refusal: `The name ${to} is taken.` };

  const files = applyTextEdits(
    [...reading.files],
    renameEdits(reading.files, reading.model, targetOf(symbol), to),
  );
  const renamed = { files, ...readSchema(files, options) };
  if (errorsOf(renamed).length > errorsOf(reading).length) {
    const known = new Set(errorsOf(reading).map(({ message }) => message));
    const cause = errorsOf(renamed).find(({ message }) => !known.has(message));
    return { refusal: `That would break the schema. ${cause?.message ?? ''}` };
  }

  const from = publishedName(published, symbol);
  const moved = find(renamed.model, symbol, to);
  const hinted = moved && writeHint(renamed, moved, from === to ? undefined : from, options);
  if (!hinted)
    return { refusal: 'The rename could not be declared. Fix the errors in its file first.' };
  return { edits: editsBetween(reading.files, hinted) };
}
