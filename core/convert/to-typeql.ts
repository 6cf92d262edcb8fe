import { ontologyOf } from '@/core/model';
import type { Schema, SourceFile } from '@/core/model';
import { printDefine } from '@/core/typeql';
import type { EmittedTypeql } from '@/core/typeql';
import { withExtension } from './originals';
import type { Original } from './originals';

const FILE_NAME = 'schema.tql';

/**
 * One `define` query, which is what TypeDB loads; or, since an element belongs to the folder that
 * it is in, one for each Ontology.
 */
export function toTypeql(
  originals: Original[],
  schema: Schema,
  { statements, rest }: EmittedTypeql,
): SourceFile[] {
  const defining = originals.filter(({ elements }) => elements.length > 0);
  const pathOf = ({ file }: Original): string => {
    if (defining.length === 1) return withExtension(file.path, '.tql');
    const directory = ontologyOf(schema, file.path)?.directory;
    return directory ? `${directory}/${FILE_NAME}` : FILE_NAME;
  };
  const byPath = new Map(originals.map((original) => [original.file.path, original]));
  const texts = new Map<string, string[]>();
  const add = (original: Original, text: string): void => {
    const path = pathOf(original);
    if (!texts.get(path)?.push(text)) texts.set(path, [text]);
  };

  // An attribute that stands for local properties has no element of its own.
  const firstType = statements.find(({ element }) => element)?.element;
  for (const { element, text } of statements) {
    const original = byPath.get((element ?? firstType)!.range.file)!;
    add(original, ((element && original.comments.above.get(element)) ?? '') + text);
  }
  const staying = new Set(rest);
  for (const original of defining) {
    const isLeftEmpty = !original.elements.some((element) => staying.has(element));
    if (isLeftEmpty && original.comments.rest) add(original, original.comments.rest.trimEnd());
  }
  return [...texts].map(([path, own]) => ({ path, text: printDefine(own) }));
}
