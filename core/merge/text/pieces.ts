/**
 * Merges outlines, so that both sides' wording, comments and order are kept. It settles every clash
 * somehow: whether the text then means what it should is checked afterwards.
 */
import { bodyOf, commentsOf, respaced, withComments } from '@/core/edit';
import type { Layout, Piece } from '@/core/edit';
import { keyed, mergeKeyed } from '../order';
import type { Side } from '../types';
import { leadingSide, mapVersions, otherSide, pick } from '../versions';
import type { Versions } from '../versions';
import { mergeLead, mergeLines, mergeMargin, mergeTrail } from './lines';

/** What the merge of meanings decided, by subject: `customer`, `customer.email`. */
export interface Verdicts {
  /** It is exactly one side's version, which may be none. */
  taken: Map<string, Side>;
  /** Some of its facets clash, and go to this side. */
  favoured: Map<string, Side>;
}

type Pieces = Versions<Piece | undefined>;

/** One side's piece, with the comments that the other added to its own. */
export function withBothComments(kept: Piece, dropped: Piece, base: Piece | undefined): Piece {
  const old = new Set(base && commentsOf(base));
  return withComments(
    kept,
    commentsOf(dropped).filter((comment) => !old.has(comment)),
  );
}

function mergeCollections(pieces: Pieces, verdicts: Verdicts, favoured: Side | undefined): Piece {
  const ours = pieces.ours!;
  const part = <Part>(of: (piece: Piece) => Part, absent: Part): Versions<Part> =>
    mapVersions(pieces, (piece) => (piece ? of(piece) : absent));
  const style = <Key extends keyof Layout>(key: Key): Layout[Key] =>
    pick(
      part((piece) => piece.layout![key], ours.layout![key]),
      favoured,
    );

  const spacing = style('spacing');
  const children = part(
    (piece) => piece.children.map((child) => respaced(child, piece.layout!.spacing, spacing)),
    [],
  );
  const heads = part((piece) => piece.head, ours.head);
  const opener = pieces[leadingSide(heads) ?? favoured ?? 'ours']!;
  const tails = part((piece) => piece.tail, ours.tail);
  return {
    ...ours,
    head: opener.head,
    layout: { ...opener.layout!, spacing, closer: style('closer'), hugs: style('hugs') },
    children: mergeKeyed(
      mapVersions(children, (all) => keyed(all, (child) => child.key)),
      (versions) => mergePieces(versions, verdicts, favoured),
    ),
    tail: ours.layout!.separator ? pick(tails, favoured) : mergeMargin(tails, favoured),
  };
}

function mergeBodies(pieces: Pieces, verdicts: Verdicts, favoured: Side | undefined): Piece {
  const bodies = mapVersions(pieces, (piece) => (piece ? bodyOf(piece) : ''));
  const kinds = mapVersions(pieces, (piece) => piece?.layout?.kind);
  const side = leadingSide(bodies);
  // Where there are verdicts, one may overrule even a change that only one side made.
  if (kinds.ours && kinds.ours === kinds.theirs && (!side || favoured)) {
    const base = kinds.base === kinds.ours ? pieces.base : undefined;
    return mergeCollections({ ...pieces, base }, verdicts, favoured);
  }
  if (side) return pieces[side]!;
  const head = kinds.base || kinds.ours || kinds.theirs ? undefined : mergeLines(bodies);
  if (head !== undefined) return { ...pieces.ours!, head, tail: '' };
  // A side that chose another way of writing it keeps its choice.
  const kept = kinds.ours === kinds.theirs ? (favoured ?? 'ours') : (leadingSide(kinds) ?? 'ours');
  return withBothComments(pieces[kept]!, pieces[otherSide(kept)]!, pieces.base);
}

export function mergePieces(
  pieces: Pieces,
  verdicts: Verdicts,
  inherited?: Side,
): Piece | undefined {
  const { base, ours, theirs } = pieces;
  const subject = (ours ?? theirs)?.subject ?? '';
  const taken = verdicts.taken.get(subject);
  if (taken) return pieces[taken];
  if (!ours || !theirs) return base ? undefined : (ours ?? theirs);

  const favoured = verdicts.favoured.get(subject) ?? inherited;
  const separator = pick(mapVersions(pieces, (piece) => piece?.separator));
  const frame = {
    lead: mergeLead(
      mapVersions(pieces, (piece) => piece?.lead ?? ''),
      favoured,
    ),
    separator: separator ?? ours.separator ?? theirs.separator,
    trail: mergeTrail(mapVersions(pieces, (piece) => piece?.trail ?? '')),
  };
  const framed = { base, ours: { ...ours, ...frame }, theirs: { ...theirs, ...frame } };
  return mergeBodies(framed, verdicts, favoured);
}
