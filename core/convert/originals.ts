import { allElements } from '@/core/model';
import type { Element, Schema, SourceFile } from '@/core/model';
import { carryComments } from './comments';
import type { CarriedComments } from './comments';

/** A file to be converted, with what it defines in its own order. */
export interface Original {
  file: SourceFile;
  elements: Element[];
  comments: CarriedComments;
}

export function originalsOf(files: readonly SourceFile[], schema: Schema): Original[] {
  const byFile = new Map(files.map((file) => [file.path, [] as Element[]]));
  for (const element of allElements(schema)) byFile.get(element.range.file)!.push(element);
  return files.map((file) => {
    const elements = byFile.get(file.path)!.sort((a, b) => a.range.start - b.range.start);
    return { file, elements, comments: carryComments(file, elements) };
  });
}

export function withExtension(path: string, extension: string): string {
  return path.replace(/\.\w+$/, extension);
}
