/** Sizes are computed, not measured: cards use a monospaced font, so a worker can lay them out. */
import type { Card, GraphChange, GraphEdge } from './graph';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Box = Point & Size;

/** A monospaced character's width, as a share of the font's size. */
export const CHARACTER_WIDTH = 0.6;
export const CARD = { header: 34, row: 20, padding: 12, title: 13, text: 11.5 };
export const LABEL = { height: 18, padding: 6, text: 11 };

// Widths go in steps, so that most edits leave a card's width and its edges as they are.
const WIDTH = { least: 160, step: 40, most: 360 };
const ICON_WIDTH = 20;

const CLASS_WORDS: Record<GraphChange['class'], string> = {
  ADDITIVE: 'Additive',
  NON_BREAKING: 'Non-breaking',
  BREAKING: 'Breaking',
};

export const CHANGE_SIGNS: Record<GraphChange['status'], string> = {
  added: '+',
  removed: '−',
  changed: '~',
};

/** `Breaking · removed`. */
export function changeLabel(change: GraphChange): string {
  return `${CLASS_WORDS[change.class]} · ${change.status}`;
}

export function textWidth(text: string, fontSize: number): number {
  let cells = 0;
  // From U+2E80 on, scripts and emoji are about twice as wide.
  for (const character of text) cells += character >= '\u2e80' ? 1.7 : 1;
  return cells * fontSize * CHARACTER_WIDTH;
}

export function truncate(text: string, fontSize: number, width: number): string {
  if (textWidth(text, fontSize) <= width + 0.5) return text;
  const characters = [...text].slice(0, Math.max(0, width / (fontSize * CHARACTER_WIDTH)));
  while (characters.length > 0 && textWidth(`${characters.join('')}…`, fontSize) > width) {
    characters.pop();
  }
  return `${characters.join('')}…`;
}

export function cardSize(card: Card): Size {
  const widest = Math.max(
    textWidth(card.name, CARD.title) + ICON_WIDTH,
    textWidth(card.footer ?? '', CARD.text),
    card.change ? textWidth(changeLabel(card.change), CARD.text) : 0,
    ...card.rows.map((row) => textWidth(`${row.name}  ${row.detail}`, CARD.text) + ICON_WIDTH),
  );
  const stepped = Math.ceil((widest + 2 * CARD.padding) / WIDTH.step) * WIDTH.step;
  const lines = card.rows.length + (card.footer ? 1 : 0);
  return {
    width: Math.min(WIDTH.most, Math.max(WIDTH.least, stepped)),
    height: CARD.header + (card.change ? CARD.row : 0) + (lines > 0 ? lines * CARD.row + 8 : 0),
  };
}

export function edgeLabel({ label, change }: GraphEdge): string {
  return [change && CHANGE_SIGNS[change.status], label].filter(Boolean).join(' ');
}

export function labelSize(edge: GraphEdge): Size | undefined {
  const text = [edgeLabel(edge), edge.cardinality].filter(Boolean).join(' ');
  if (!text) return undefined;
  return { width: textWidth(text, LABEL.text) + 2 * LABEL.padding, height: LABEL.height };
}

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function overlaps(a: Box, b: Box, gap = 0): boolean {
  const across = a.x < b.x + b.width + gap && b.x < a.x + a.width + gap;
  return across && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap;
}

export function boundsOf(boxes: Iterable<Box>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  if (left === Infinity) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}
