export interface Random {
  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number;
  pick<Item>(items: readonly Item[]): Item;
  chance(share: number): boolean;
  /** An ISO date and time within these years. */
  moment(firstYear: number, lastYear: number): string;
}

const MODULUS = 2 ** 31 - 1;

/** Lehmer's generator: the same seed gives the same sample everywhere. */
export function seededRandom(seed: number): Random {
  let state = seed;
  const next = (): number => (state = (state * 48_271) % MODULUS) / MODULUS;
  const between = (min: number, max: number): number => min + Math.floor(next() * (max - min + 1));
  return {
    between,
    pick: (items) => items[between(0, items.length - 1)]!,
    chance: (share) => next() < share,
    moment: (firstYear, lastYear) =>
      new Date(between(Date.UTC(firstYear, 0), Date.UTC(lastYear + 1, 0) - 1))
        .toISOString()
        .slice(0, 19),
  };
}
