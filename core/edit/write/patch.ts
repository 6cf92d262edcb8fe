/**
 * Changes an author's text as little as possible. A definition is printed as it is and as it should
 * be, and only where the two prints differ is the author's own outline touched.
 */
import { childNamed, insertChild, removeChild, replaceChild } from '../outline/children';
import { commentsOf, withComments } from '../outline/comments';
import { bodyOf } from '../outline/piece';
import type { Layout, Piece } from '../outline/piece';

export interface Dialect {
  /** Keys that say one thing between them, so that when one changes all are written anew. */
  together: readonly (readonly string[])[];
  /** A printed piece, laid out for a place among the children of `parent`. */
  adopt(printed: Piece, printedIn: Layout, parent: Piece): Piece;
  /** A printed piece whose children compare with those of `own`, if it can be had. */
  reshape(printed: Piece, own: Piece): Piece | undefined;
  /** `own` with what the printed piece says outside its children. */
  reframe(own: Piece, before: Piece | undefined, after: Piece): Piece;
  /** `own` saying what the adopted piece does. */
  overwrite(own: Piece, adopted: Piece): Piece;
}

function isSame(before: Piece | undefined, after: Piece | undefined): boolean {
  if (!before || !after) return before === after;
  return bodyOf(before) === bodyOf(after) && before.lead.trim() === after.lead.trim();
}

/** Without a `before`, nothing is taken on trust: every key is written. */
function changedKeys(
  own: Piece,
  before: Piece | undefined,
  after: Piece,
  dialect: Dialect,
): Set<string> {
  const keys = [...(before ?? own).children, ...after.children].map((child) => child.key);
  const changed = keys.filter(
    (key) => !before || !isSame(childNamed(before, key), childNamed(after, key)),
  );
  const groups = dialect.together.filter((group) => group.some((key) => changed.includes(key)));
  return new Set([...changed, ...(own.subject ? groups.flat() : [])]);
}

/** After the last of those that the print has before it. */
function placeFor(own: Piece, after: Piece, printed: Piece): number {
  const earlier = new Set(
    after.children.slice(0, after.children.indexOf(printed)).map(({ key }) => key),
  );
  if (earlier.size === after.children.length - 1) return own.children.length;
  return own.children.findLastIndex(({ key }) => earlier.has(key)) + 1;
}

export function patchChild(
  parent: Piece,
  own: Piece,
  before: Piece | undefined,
  after: Piece,
  printedIn: Layout,
  dialect: Dialect,
): Piece {
  if (isSame(before, after) || bodyOf(own) === bodyOf(after))
    return dialect.reframe(own, before, after);
  const shaped = own.layout && dialect.reshape(after, own);
  const patched = shaped
    ? patchChildren(own, before && dialect.reshape(before, own), shaped, dialect)
    : withComments(
        dialect.overwrite(own, dialect.adopt(after, printedIn, parent)),
        commentsOf(own),
      );
  return dialect.reframe(patched, before, after);
}

export function patchChildren(
  own: Piece,
  before: Piece | undefined,
  after: Piece,
  dialect: Dialect,
): Piece {
  let patched = own;
  for (const key of changedKeys(own, before, after, dialect)) {
    const [child, printed] = [childNamed(patched, key), childNamed(after, key)];
    if (child && printed) {
      const changed = patchChild(
        patched,
        child,
        childNamed(before, key),
        printed,
        after.layout!,
        dialect,
      );
      patched = replaceChild(patched, child, changed);
    } else if (child) patched = removeChild(patched, child);
    else if (printed && !isSame(childNamed(before, key), printed)) {
      const adopted = dialect.adopt(printed, after.layout!, patched);
      patched = insertChild(patched, adopted, placeFor(patched, after, printed));
    }
  }
  return patched;
}
