/**
 * An outline is a file's text cut into nested pieces, with not a character lost. Pieces can be
 * added, dropped and reordered, and each takes its comments along. Pieces are never changed in place.
 */

export interface Layout {
  kind: 'documents' | 'map' | 'list' | 'braces' | 'brackets' | 'statements' | 'clauses' | 'words';
  /** What stands before a new child: a space, or a line break and the indentation. */
  spacing: string;
  /** What follows a new child, and what follows the last. */
  separator: string;
  closer: string;
  /** The first child follows the head at once, without the space that its lead starts with. */
  hugs: boolean;
}

export interface Piece {
  /** What it is among its siblings, however it is spelt: `required`, `owns email`, `@card`. */
  key: string;
  /** The element or member that it defines: `customer`, `customer.email`. */
  subject?: string;
  /** The space and comments before it, from the line break on. */
  lead: string;
  /** The text before its children; all of it where there is no `layout`. */
  head: string;
  layout?: Layout;
  children: Piece[];
  tail: string;
  /** As written, where a sibling followed. */
  separator?: string;
  /** The comment at the end of its line. */
  trail: string;
}

export function leaf(key: string, head: string): Piece {
  return { key, lead: '', head, children: [], tail: '', trail: '' };
}

/** Holds a trailing comment back until its line ends, so that it swallows nothing put after it. */
class Output {
  private text = '';
  private comment = '';

  write(text: string): void {
    const lineEnd = this.comment ? text.indexOf('\n') : -1;
    if (lineEnd < 0) this.text += text;
    else {
      this.text += text.slice(0, lineEnd) + this.comment + text.slice(lineEnd);
      this.comment = '';
    }
  }

  writeBody({ head, layout, children, tail }: Piece): void {
    this.write(head);
    children.forEach((child, index) => {
      const { hugs, closer, separator } = layout!;
      this.write(index === 0 && hugs ? child.lead.trimStart() : child.lead);
      this.writeBody(child);
      this.write(index === children.length - 1 ? closer : (child.separator ?? separator));
      this.comment += child.trail;
    });
    this.write(tail);
  }

  finish(): string {
    return this.text + this.comment;
  }
}

const bodies = new WeakMap<Piece, string>();

/** Its text, without its own lead and trail. */
export function bodyOf(piece: Piece): string {
  if (!piece.layout) return piece.head + piece.tail;
  let body = bodies.get(piece);
  if (body === undefined) {
    const output = new Output();
    output.writeBody(piece);
    bodies.set(piece, (body = output.finish()));
  }
  return body;
}

/** The whitespace that starts the last line of a text; undefined for a text of one line. */
export function indentOf(text: string): string | undefined {
  const lineBreak = text.lastIndexOf('\n');
  return lineBreak < 0 ? undefined : /^[ \t]*/.exec(text.slice(lineBreak + 1))![0];
}

function reindented(piece: Piece, from: string, to: string): Piece {
  // An empty line stays empty; a line break at the end of a lead starts the piece's own line.
  const shift = (text: string): string =>
    text.replace(/\n[ \t]*(?![ \t\n])/g, (start) =>
      start.startsWith(from) ? to + start.slice(from.length) : start,
    );
  return {
    ...piece,
    lead: shift(piece.lead),
    head: shift(piece.head),
    layout: piece.layout && { ...piece.layout, spacing: shift(piece.layout.spacing) },
    children: piece.children.map((child) => reindented(child, from, to)),
    tail: shift(piece.tail),
  };
}

/** A child as it would be written among siblings with another spacing. */
export function respaced(child: Piece, from: string, to: string): Piece {
  if (from === to) return child;
  if (from.startsWith('\n') && to.startsWith('\n')) return reindented(child, from, to);
  return child.lead === from ? { ...child, lead: to } : child;
}
