import { isMany } from '@/core/model';
import type { EffectiveProperty } from '@/core/model';
import type { Card, CardRow } from './graph';

const ROWS_SHOWN = 7;

/** `string`, `email_address` or `integer[]`. */
export function propertyTypeText(property: EffectiveProperty): string {
  const { typeName, base } = property.domain;
  return (typeName ?? base ?? 'any') + (isMany(property) ? '[]' : '');
}

export function propertyRow(property: EffectiveProperty, key = false): CardRow {
  return { name: property.name, detail: propertyTypeText(property), ...(key && { key }) };
}

/** Keys come first. A changed row is never left out, however many there are. */
export function fitRows(rows: CardRow[], inherited: number): Pick<Card, 'rows' | 'footer'> {
  const ordered = [...rows.filter((row) => row.key), ...rows.filter((row) => !row.key)];
  let room = ROWS_SHOWN - ordered.filter((row) => row.change).length;
  const shown = ordered.filter((row) => row.change ?? room-- > 0);
  const notes = [
    ...(shown.length < rows.length ? [`${rows.length - shown.length} more`] : []),
    ...(inherited > 0 ? [`${inherited} inherited`] : []),
  ];
  return { rows: shown, ...(notes.length > 0 && { footer: `+ ${notes.join(', ')}` }) };
}
