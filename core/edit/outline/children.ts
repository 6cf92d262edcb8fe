/** Changes to the children of a piece. */
import type { Piece } from './piece';

export function childNamed(parent: Piece | undefined, key: string): Piece | undefined {
  return parent?.children.find((child) => child.key === key);
}

export function replaceChild(parent: Piece, child: Piece, replacement: Piece): Piece {
  return { ...parent, children: parent.children.map((own) => (own === child ? replacement : own)) };
}

export function removeChild(parent: Piece, child: Piece): Piece {
  const index = parent.children.indexOf(child);
  const children = parent.children.toSpliced(index, 1);
  // In `entity a sub b, owns c`, the comma stays when `sub b` goes.
  const previous = children[index - 1];
  if (previous?.separator === '') children[index - 1] = { ...previous, separator: child.separator };
  return { ...parent, children };
}

/** Where siblings are set apart by empty lines, so is the new child. */
export function insertChild(parent: Piece, child: Piece, index = parent.children.length): Piece {
  const neighbour = parent.children[Math.max(1, index - 1)];
  const isSetApart = neighbour?.lead.startsWith('\n\n') && /^\n(?!\n)/.test(child.lead);
  const lead = isSetApart ? `\n${child.lead}` : child.lead;
  const children = parent.children.toSpliced(index, 0, { ...child, lead, separator: undefined });
  return { ...parent, children };
}
