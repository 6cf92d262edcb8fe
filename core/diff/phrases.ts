import { KIND_LABELS } from '@/core/model';
import type { Cardinality } from '@/core/model';
import type { Bounds, DomainFacts, EditPath, PropertyFacts } from './edit';

const MOST_LISTED = 5;
const LONGEST_QUOTED = 80;

/** In backticks. What would end the quotation or the line is replaced, and a long text is cut. */
export function quote(text: string): string {
  const characters = [...text.replaceAll('`', "'").replace(/\s+/g, ' ')];
  const shown = characters.slice(0, LONGEST_QUOTED).join('');
  return `\`${shown.trim() ? shown : `"${shown}"`}${characters.length > LONGEST_QUOTED ? '…' : ''}\``;
}

export function listOf(items: readonly string[]): string {
  const shown = items.length > MOST_LISTED ? items.slice(0, MOST_LISTED - 1) : [...items];
  const last = shown.length < items.length ? `${items.length - shown.length} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : (last ?? 'nothing');
}

export function quoteAll(items: readonly string[]): string {
  return listOf(items.map(quote));
}

export function kindLabel({ kind }: EditPath): string {
  if (kind === 'ontology') return 'Ontology';
  return kind === 'settings' ? kind : KIND_LABELS[kind];
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

export function countPhrase({ min, max }: Cardinality): string {
  if (min === max) return `exactly ${min}`;
  if (max === null) return min === 0 ? 'any number' : `at least ${min}`;
  return min === 0 ? `at most ${max}` : `${min} to ${max}`;
}

export function typePhrase({ base, struct, objectType }: DomainFacts): string {
  const name = struct ?? objectType ?? base;
  return name === undefined ? 'no type' : quote(name);
}

export function propertyPhrase(facts: PropertyFacts, noun: string): string {
  const { min, max } = facts.cardinality;
  const need = facts.derivation ? 'derived' : (min > 0 && 'required') || 'optional';
  const holds = `${max === 1 ? 'of type' : 'holding many of'} ${typePhrase(facts.domain)}`;
  const fallback = facts.default === undefined ? '' : `, with the default ${quote(facts.default)}`;
  return `${withArticle(need)} ${noun} ${holds}${fallback}`;
}

/** What happens to an optional setting: "gets the steward x", "changes its steward from x to y". */
export function settingPhrase(noun: string, before: string | null, after: string | null): string {
  if (after === null) return `loses its ${noun} ${quote(before ?? '')}`;
  if (before === null) return `gets the ${noun} ${quote(after)}`;
  return `changes its ${noun} from ${quote(before)} to ${quote(after)}`;
}

export function boundsPhrase(before: Bounds, after: Bounds): string {
  const bounds = [
    ['minimum', before.min ?? null, after.min ?? null],
    ['maximum', before.max ?? null, after.max ?? null],
  ] as const;
  return bounds
    .filter(([, from, to]) => from !== to)
    .map(([noun, from, to]) => settingPhrase(noun, from, to))
    .join(' and ');
}

export function valuesPhrase(before: string[] | null, after: string[] | null): string {
  if (!after) return `is no longer limited to ${quoteAll(before ?? [])}`;
  if (!before) return `now allows only ${quoteAll(after)}`;
  return goAndCome(before, after, 'no longer allows', 'now also allows');
}

/** Says what leaves a list and what joins it. */
export function goAndCome(before: string[], after: string[], goes: string, comes: string): string {
  const part = (verb: string, items: string[], others: Set<string>): string[] => {
    const own = items.filter((item) => !others.has(item));
    return own.length > 0 ? [`${verb} ${quoteAll(own)}`] : [];
  };
  return [...part(goes, before, new Set(after)), ...part(comes, after, new Set(before))].join(
    ', and ',
  );
}

export function cardinalityPhrase(before: Cardinality, after: Cardinality, noun: string): string {
  const isSimple = [before, after].every(({ min, max }) => min <= 1 && (max ?? 1) === 1);
  if (!isSimple)
    return `changes its number of ${noun}s from ${countPhrase(before)} to ${countPhrase(after)}`;
  const parts: string[] = [];
  if (before.min !== after.min) parts.push(after.min > 0 ? 'becomes required' : 'becomes optional');
  if (before.max !== after.max) {
    parts.push(
      after.max === 1 ? `holds one ${noun} instead of many` : `holds many ${noun}s instead of one`,
    );
  }
  return parts.join(' and ');
}
