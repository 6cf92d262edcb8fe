import type { Card } from './graph';

/** Best first: the very name, names that start with the text, that hold it, then other matches. */
export function searchCards(cards: Card[], text: string): Card[] {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return [];
  const holds = (candidate = ''): boolean => candidate.toLowerCase().includes(wanted);
  const ranks: Card[][] = [[], [], [], []];
  for (const card of cards) {
    const name = card.name.toLowerCase();
    const rank = [
      name === wanted,
      name.startsWith(wanted),
      name.includes(wanted),
      holds(card.description) || card.rows.some((row) => holds(row.name)),
    ].indexOf(true);
    ranks[rank]?.push(card);
  }
  return ranks.flat();
}
