import { closestName, didYouMean } from '@/core/text';
import { foldSpelling } from '../keys/shapes';
import type { YamlEntry, YamlMap } from '../tree/nodes';
import { listWords } from './reader';
import type { Reader } from './reader';

/**
 * Which of several forms a map has, by the key that names the form. A misspelt one counts: reading
 * the map with that form's table then reports it.
 */
export function formOf<Form extends string>(
  map: YamlMap,
  forms: readonly Form[],
): Form | undefined {
  const find = (match: (written: string) => string | undefined): Form | undefined => {
    for (const { key } of map.entries) {
      const form = match(key.text);
      if (form !== undefined) return form as Form;
    }
    return undefined;
  };
  return (
    find((written) => forms.find((form) => form === written)) ??
    find((written) => forms.find((form) => foldSpelling(form) === foldSpelling(written))) ??
    find((written) => closestName(written, forms))
  );
}

export function readForm<Form extends string>(
  reader: Reader,
  item: YamlEntry,
  tables: Record<Form, unknown>,
): Form | undefined {
  const forms = Object.keys(tables) as Form[];
  const { key, value } = item;
  const form = value.kind === 'map' ? formOf(value, forms) : undefined;
  if (form) return form;
  const meant = value.kind === 'scalar' ? closestName(value.text, forms) : undefined;
  const message = `Each item of \`${key.text}\` is a map with ${listWords(forms)}.`;
  return reader.error('missing-key', message + didYouMean(meant), value);
}
