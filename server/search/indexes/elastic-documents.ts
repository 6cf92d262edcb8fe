import { fieldName, fieldValue } from '@/core/targets/elasticsearch';
import type { SearchDocument } from '../documents';
import type { Vector } from '../embedding/embed';

const WORDS = { type: 'text', analyzer: 'whitespace' };
const DIGEST = { type: 'keyword', index: false, doc_values: false };

/** What search adds to the mapping of each type's index. */
export const OWN_FIELDS = {
  '@title': WORDS,
  '@open': WORDS,
  '@secret': WORDS,
  '@print': DIGEST,
  '@meaning': DIGEST,
  '@waiting': { type: 'boolean' },
};

/** A field is for one length of vector, and the model may be changed. */
export function vectorField({ length }: Vector): string {
  return `@vector${length}`;
}

export function vectorMapping(vector: Vector): object {
  const mapping = { type: 'dense_vector', dims: vector.length, index: true, similarity: 'cosine' };
  return { [vectorField(vector)]: mapping };
}

export function ownFieldsOf(document: SearchDocument): Record<string, unknown> {
  const { title, open, secret } = document.words();
  return {
    '@title': title.join(' '),
    '@open': open.join(' '),
    '@secret': secret.join(' '),
    '@print': document.print,
    '@meaning': document.meaning,
  };
}

/** A property without a value is null, which clears it in an update. */
export function propertyFieldsOf({ record }: SearchDocument): Record<string, unknown> {
  const fields = [...record.type.properties.values()].map(({ name, base }) => {
    const value = record.properties.get(name);
    return [fieldName(name), value === undefined ? null : fieldValue(base, value)] as const;
  });
  return Object.fromEntries(fields);
}
