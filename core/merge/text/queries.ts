import type { Piece } from '@/core/edit';

const KEYWORD = /^(?:un|re)?define(?= |$)/;

interface Query {
  keyword: string;
  pieces: Piece[];
}

/**
 * Where one side opened an `undefine` or `redefine` at the place where the other added a statement,
 * that statement goes back to the last query of its own kind.
 */
export function inOwnQueries(statements: Piece[]): Piece[] {
  const queries: Query[] = [];
  for (const piece of statements) {
    const keyword = KEYWORD.exec(piece.key)?.[0] ?? 'define';
    const isOpener = piece.key === keyword;
    const home = isOpener ? undefined : queries.findLast((query) => query.keyword === keyword);
    if (home) home.pieces.push(piece);
    else queries.push({ keyword, pieces: [piece] });
  }
  return queries.flatMap(({ pieces }) => pieces);
}
