export interface Named {
  name: string;
  /** Further text that finds it, such as a display name or a proposal's number. */
  alias?: string;
}

/** `OrderLine`, `order_line` and `order-line` are all found by `order line`. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/[\s_#./-]+/g, ' ')
    .trim()
    .toLowerCase();
}

/** Lower is nearer. */
function distance(text: string, query: string): number {
  if (text === query) return 0;
  if (text.startsWith(query)) return 1;
  const joined = text.replaceAll(' ', '');
  return query.split(' ').every((word) => joined.includes(word)) ? 2 : Infinity;
}

/** The items that match, the nearest first; equally near ones keep their order. */
export function rank<Item extends Named>(items: Item[], typed: string): Item[] {
  const query = fold(typed);
  return items
    .map((item) => ({
      item,
      distance: Math.min(distance(fold(item.name), query), distance(fold(item.alias ?? ''), query)),
    }))
    .filter((match) => match.distance < Infinity)
    .sort((a, b) => a.distance - b.distance)
    .map(({ item }) => item);
}
