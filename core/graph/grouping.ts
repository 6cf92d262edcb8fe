/** Ways to divide too many cards into few groups, from the most meaningful to the last resort. */
import { appendTo } from './graph';
import type { Card } from './graph';

export interface Group {
  name: string;
  /** What its members have in common, such as `Ontology`. */
  basis: string;
  members: Card[];
}

const MOST_GROUPS = 24;
const SMALLEST_HIERARCHY = 3;

function groupBy(cards: Card[], basis: string, nameOf: (card: Card) => string): Group[] {
  const members = new Map<string, Card[]>();
  for (const card of cards) appendTo(members, nameOf(card), card);
  return [...members].map(([name, own]) => ({ name, basis, members: own }));
}

function byHierarchy(cards: Card[]): Group[] {
  const byId = new Map(cards.map((card) => [card.id, card]));
  const children = new Map<string, Card[]>();
  const roots: Card[] = [];
  for (const card of cards) {
    if (card.parent && byId.has(card.parent)) appendTo(children, card.parent, card);
    else roots.push(card);
  }

  const groups: Group[] = [];
  for (const root of roots) {
    const members = new Set([root]);
    for (const member of members) children.get(member.id)?.forEach((child) => members.add(child));
    // A hierarchy that holds most of the schema says little: its branches say more.
    if (members.size > cards.length / 2) roots.push(...(children.get(root.id) ?? []));
    else if (members.size >= SMALLEST_HIERARCHY) {
      groups.push({ name: root.name, basis: 'hierarchy', members: [...members] });
    }
  }
  const grouped = new Set(groups.flatMap((group) => group.members));
  if (grouped.size < cards.length / 3) return [];
  const rest = cards.filter((card) => !grouped.has(card));
  const restName = (card: Card): string =>
    card.kind === 'linkType' ? 'Other link types' : 'Other types';
  return [...groups, ...groupBy(rest, 'group', restName)];
}

const GROUPINGS: ((cards: Card[]) => Group[])[] = [
  (cards) => groupBy(cards, 'Ontology', (card) => card.ontology ?? 'No Ontology'),
  byHierarchy,
  (cards) => groupBy(cards, 'folder', (card) => card.file.replace(/[^/]*$/, '') || '/'),
];

/** Joins neighbours in the alphabet into `count` ranges. */
function inRanges(groups: Group[], count: number): Group[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sorted = groups.toSorted((a, b) => compare(a.name, b.name));
  const size = Math.ceil(sorted.length / count);
  return Array.from({ length: Math.ceil(sorted.length / size) }, (_, index) => {
    const range = sorted.slice(index * size, (index + 1) * size);
    if (range.length === 1) return range[0]!;
    const name = `${range[0]!.name} … ${range.at(-1)!.name}`;
    return { name, basis: 'range', members: range.flatMap((group) => group.members) };
  });
}

/** At least two groups, given two cards, so that opening one always leads to fewer cards. */
export function groupCards(cards: Card[], fitsOnScreen: number): Group[] {
  for (const grouping of GROUPINGS) {
    const groups = grouping(cards);
    if (groups.length > MOST_GROUPS) return inRanges(groups, MOST_GROUPS);
    if (groups.length > 1) return groups;
  }
  const singles = groupBy(cards, 'range', (card) => card.name);
  const needed = Math.ceil(cards.length / fitsOnScreen);
  return inRanges(singles, Math.max(2, Math.min(MOST_GROUPS, needed)));
}
