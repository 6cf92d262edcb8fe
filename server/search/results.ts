import type { ElementKind } from '@/core/model';
import { mentions } from '@/core/search';
import type { Candidate, Query, Reason } from '@/core/search';

const EXCERPT_LENGTH = 160;
const LEAD_LENGTH = 40;

export interface Excerpt {
  /** The property, or for the schema `description`. */
  field: string;
  text: string;
}

export interface ObjectHit {
  kind: 'object';
  type: string;
  id: string;
  title: string;
  excerpts: Excerpt[];
}

export interface SchemaHit {
  kind: ElementKind | 'property';
  /** The element, which for a property is its owner. */
  element: { kind: ElementKind; name: string };
  title: string;
  excerpts: Excerpt[];
}

export type Hit = ObjectHit | SchemaHit;

export interface Found extends Candidate {
  hit: Hit;
}

export interface SearchResults {
  items: (Hit & { score: number; reasons: Reason[] })[];
  /** More matched than are given. */
  hasMore: boolean;
  /** Why a part of the search was left out, or may be incomplete. */
  notes: string[];
}

export function asSentence(message: string): string {
  return message.replace(/\.?$/, '.');
}

/** The part of a long text around the first word that was asked for. */
export function excerptOf(query: Query, field: string, whole: string): Excerpt {
  const text = whole.replace(/\s+/g, ' ').trim();
  if (text.length <= EXCERPT_LENGTH) return { field, text };
  const first = [...text.matchAll(/\S+/g)].find(([word]) => mentions(query, word))?.index ?? 0;
  const start = first > LEAD_LENGTH ? text.indexOf(' ', first - LEAD_LENGTH) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  const cut = text.slice(start, end).replace(/\p{Cs}/gu, '');
  return { field, text: `${start > 0 ? '…' : ''}${cut}${end < text.length ? '…' : ''}` };
}
