import { carryValues, sameValues } from '../carry';
import { fieldItems, fieldValue, OWN_FIELD_PREFIX } from './mapping';
import type { FieldPlan } from './plan';

export type SearchDocument = Record<string, unknown>;

export interface CarriedDocument {
  document: SearchDocument;
  /** The fields left empty, because their values have no form in the new type. */
  unconvertible: string[];
}

function own(document: SearchDocument | undefined, field: string): unknown {
  return document && Object.hasOwn(document, field) ? document[field] : undefined;
}

/**
 * A document as the new index holds it. In a rollback, `archived` is the same document as it was
 * before the undone release: it supplies each field that went, or that nobody has written since.
 */
export function carryDocument(
  fields: readonly FieldPlan[],
  current: SearchDocument,
  archived?: SearchDocument,
): CarriedDocument {
  const entries = Object.entries(current).filter(([name]) => name.startsWith(OWN_FIELD_PREFIX));
  const unconvertible: string[] = [];
  for (const { name, base, many, source, change } of fields) {
    const now = source ? fieldItems(source.base, own(current, source.name)) : [];
    const then = own(archived, name);
    const isUntouched =
      archived && (!source || sameValues(carryValues(source.reverse, fieldItems(base, then)), now));
    if (isUntouched) {
      if (then !== undefined) entries.push([name, then]);
      continue;
    }
    const values = carryValues(change, now);
    if (!values) unconvertible.push(name);
    else if (values.length > 0) {
      entries.push([name, fieldValue(base, many || values.length > 1 ? values : values[0]!)]);
    }
  }
  return { document: Object.fromEntries(entries), unconvertible };
}
