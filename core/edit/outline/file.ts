import type { SourceFile } from '@/core/model';
import { languageOf } from '@/core/read';
import type { Dialect } from '@/core/typeql';
import { bodyOf } from './piece';
import type { Piece } from './piece';
import { outlineTypeql } from './typeql';
import { outlineYaml } from './yaml';

/** A file's documents or statements. Inside it, every line ends in `\n`. */
export interface Outline extends Piece {
  lineBreak: string;
  dialect?: Dialect;
}

const outlines = new WeakMap<SourceFile, Outline | undefined>();

function outlineAnew({ path, text: written }: SourceFile): Outline | undefined {
  const lineBreak = /\r\n?|\n/.exec(written)?.[0] ?? '\n';
  const file = { path, text: written.replace(/\r\n?/g, '\n') };
  const piece = languageOf(path) === 'typeql' ? outlineTypeql(file) : outlineYaml(file);
  return piece && bodyOf(piece) === file.text ? { ...piece, lineBreak } : undefined;
}

/** Undefined where the syntax is at fault, or the text would not come back exactly as it is. */
export function outlineFile(file: SourceFile): Outline | undefined {
  if (!outlines.has(file)) outlines.set(file, outlineAnew(file));
  return outlines.get(file);
}

export function printOutline(outline: Outline): string {
  return bodyOf(outline).replaceAll('\n', outline.lineBreak);
}
