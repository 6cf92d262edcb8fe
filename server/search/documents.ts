import { createHash } from 'node:crypto';
import { wordsOf } from '@/core/search';
import type { StoredProperty, StoredRecord } from '@/core/targets';
import { titleOf } from '@/server/objects';
import type { IndexPlan } from './plan';

const MOST_WORDS = 5000;

export interface Digests {
  /** Of all that is indexed, so that what has not changed is not written again. */
  print: string;
  /** Of the text to embed, and the model. Empty when nothing is to be embedded. */
  meaning: string;
}

export interface DocumentWords {
  title: string[];
  open: string[];
  secret: string[];
}

/** An object as an index holds it. */
export interface SearchDocument extends Digests {
  id: string;
  type: string;
  record: StoredRecord;
  /** What is embedded: empty, or the type's name and its open values. */
  text: string;
  words(): DocumentWords;
}

function digest(...parts: unknown[]): string {
  return createHash('sha1').update(JSON.stringify(parts)).digest('base64url').slice(0, 16);
}

function valuesOf(record: StoredRecord, properties: StoredProperty[]): [string, string][] {
  return properties.flatMap(({ name }): [string, string][] => {
    const value = record.properties.get(name);
    return value === undefined ? [] : [[name, [value].flat().join(', ')]];
  });
}

function distinctWords(values: [string, string][]): string[] {
  return [...new Set(values.flatMap(([, value]) => wordsOf(value)))].slice(0, MOST_WORDS);
}

/** The record is of one of the plan's types. */
export function documentOf(plan: IndexPlan, record: StoredRecord): SearchDocument {
  const { name: type } = record.type;
  const searched = plan.types.get(type)!;
  const [open, secret] = [valuesOf(record, searched.open), valuesOf(record, searched.secret)];
  const isEmbedded = plan.embeddingModel !== undefined && open.length > 0;
  const text = isEmbedded ? [type, ...open.map((pair) => pair.join(': '))].join('\n') : '';
  const meaning = text && digest(plan.embeddingModel, text);
  return {
    id: record.id,
    type,
    record,
    text,
    meaning,
    print: digest(type, meaning, open, [...record.properties]),
    words() {
      const title = titleOf({ ...record, properties: new Map(open) });
      const words = distinctWords(open);
      const inTitle = new Set(wordsOf(title));
      return {
        title: words.filter((word) => inTitle.has(word)),
        open: words,
        secret: distinctWords(secret),
      };
    },
  };
}
