import { indentOf } from './piece';
import type { Piece } from './piece';

/** The key of a comment such as `# @steward ana`, which in TypeQL is part of the meaning. */
export function tagOf(line: string): string | undefined {
  return /^\s*#+[ \t]*@([A-Za-z][\w-]*)/.exec(line)?.[1];
}

/** The comments in and around a piece, in order. */
export function commentsOf(piece: Piece): string[] {
  const lines = (text: string): string[] => text.match(/^[ \t]*#.*/gm) ?? [];
  return [
    ...lines(piece.lead),
    ...((piece.layout ? piece.head.match(/\s#.*/g) : lines(piece.head)) ?? []),
    ...piece.children.flatMap(commentsOf),
    ...lines(piece.tail),
    ...lines(piece.separator ?? ''),
    ...lines(piece.trail),
  ].map((comment) => comment.trim());
}

/** Gives a piece those of the comments that it lacks: above it, or in mid-line, after it. */
export function withComments(piece: Piece, comments: readonly string[]): Piece {
  const present = new Set(commentsOf(piece));
  const missing = comments.filter((comment) => !present.has(comment) && !tagOf(comment));
  if (missing.length === 0) return piece;
  const indent = indentOf(piece.lead);
  if (indent === undefined) return { ...piece, trail: [piece.trail, ...missing].join(' ') };
  return { ...piece, lead: piece.lead + missing.map((line) => `${line}\n${indent}`).join('') };
}
