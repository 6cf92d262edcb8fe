import { canonicalValue } from '@/core/model';
import type { BaseType } from '@/core/model';
import type { PropertyValue } from '@/core/targets';

/** Whether some number in a JSON text has more digits than parsing would keep. */
function losesDigits(json: string): boolean {
  const numbers = json.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/-?\d[\d.]*(e[+-]?\d+)?/gi) ?? [];
  return numbers.some((text) => {
    const digits = (spelled: string): string =>
      spelled.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
    return digits(text) !== digits(String(Number(text)));
  });
}

/** What JSON cannot hold exactly stays text, as does a stored value that does not fit its type. */
function itemToJson(base: BaseType, text: string): unknown {
  if (base === 'string' || canonicalValue(base, text) === undefined) return text;
  switch (base) {
    case 'integer':
      return Number.isSafeInteger(Number(text)) ? Number(text) : text;
    case 'double':
      return Number(text);
    case 'boolean':
      return text === 'true';
    case 'json':
      return losesDigits(text) ? text : JSON.parse(text);
    case 'geo_point': {
      const [latitude, longitude] = text.split(',').map(Number);
      return { latitude, longitude };
    }
    default:
      return text;
  }
}

/** A canonical value as the APIs and exports spell it. */
export function valueToJson(base: BaseType, value: PropertyValue): unknown {
  return typeof value === 'string'
    ? itemToJson(base, value)
    : value.map((item) => itemToJson(base, item));
}

/** What `valueToJson` gave, for people to read. */
export function valueText(json: unknown): string {
  if (json === undefined) return '';
  if (Array.isArray(json)) return json.map(valueText).join(', ');
  return typeof json === 'string' ? json : JSON.stringify(json);
}
