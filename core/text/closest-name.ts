/** Edits that turn `a` into `b`, a swap of neighbours counting as one. Gives up past `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1);
      let cost = Math.min(replaced, previous[column]! + 1, current[column - 1]! + 1);
      if (row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1]) {
        cost = Math.min(cost, twoBack[column - 2]! + 1);
      }
      current.push(cost);
      least = Math.min(least, cost);
    }
    if (least > limit) return Infinity;
    twoBack = previous;
    previous = current;
  }
  return previous[b.length]!;
}

const LONGEST_COMPARED = 100;
const MOST_EDITS = 3;

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

/**
 * The candidate that `name` is most likely a slip for, if any is near enough. Case and the choice
 * of `-` or `_` cost nothing. Of equally near ones, the first wins.
 */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const folded = fold(name);
  let limit = Math.min(MOST_EDITS, Math.floor((folded.length + 1) / 3));
  let closest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const distance = editDistance(folded, fold(candidate), limit);
    if (distance > limit) continue;
    if (distance === 0) return candidate;
    closest = candidate;
    limit = distance - 1;
  }
  return closest;
}

/** The sentence to append to a message, with its leading space; empty without a suggestion. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean \`${suggestion}\`?`;
}
