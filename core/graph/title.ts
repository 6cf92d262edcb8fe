import { textWidth, truncate } from './geometry';
import type { Size } from './geometry';

const FONT_SIZES = [34, 30, 26, 22, 19, 16, 13];
const MARGIN = 14;
const LINE_HEIGHT = 1.1;

function wrap(name: string, fontSize: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of name.split(/(?<=[-_ ])|(?<=\p{Ll})(?=\p{Lu})/u)) {
    const last = lines.at(-1);
    if (last && textWidth(last + word, fontSize) <= width) lines[lines.length - 1] = last + word;
    else lines.push(word);
  }
  return lines;
}

/** A name as large as it fits on a card, broken between its words. */
export function largeTitle(name: string, card: Size): { lines: string[]; fontSize: number } {
  const width = card.width - MARGIN;
  for (const fontSize of FONT_SIZES) {
    const lines = wrap(name, fontSize, width);
    const fitsAcross = lines.every((line) => textWidth(line, fontSize) <= width);
    if (fitsAcross && lines.length * fontSize * LINE_HEIGHT <= card.height) {
      return { lines, fontSize };
    }
  }
  const fontSize = FONT_SIZES.at(-1)!;
  return { lines: [truncate(name, fontSize, width)], fontSize };
}
