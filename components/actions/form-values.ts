import type { Parameter } from './types';

/** What has been entered, by parameter: one text for each value. */
export type FormValues = ReadonlyMap<string, string[]>;

/** The display name, else `order_number` as "Order number". */
export function labelOf({ name, displayName }: { name: string; displayName?: string }): string {
  const words = name.replace(/[_-]+/g, ' ').trim() || name;
  return displayName ?? words.charAt(0).toUpperCase() + words.slice(1);
}

export function initialValues(parameters: Parameter[]): FormValues {
  return new Map(
    parameters.map((one) => [one.name, one.default === undefined ? [] : [one.default]]),
  );
}

function toJson({ name, base }: Parameter, text: string): unknown {
  if (base !== 'json') return base === 'string' ? text : text.trim();
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`\`${name}\` is not valid JSON.`);
  }
}

/** An empty field is left out. The server judges all but JSON, so numbers keep their digits. */
export function toParameters(parameters: Parameter[], values: FormValues): [string, unknown][] {
  return parameters.flatMap((parameter): [string, unknown][] => {
    const texts = values.get(parameter.name)?.filter((text) => text !== '') ?? [];
    const items = texts.map((text) => toJson(parameter, text));
    return items.length > 0 ? [[parameter.name, parameter.many ? items : items[0]]] : [];
  });
}
