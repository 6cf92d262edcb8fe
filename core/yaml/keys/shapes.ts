/** The vocabulary of the key tables, which the reader, the JSON Schema and the editor all share. */
import type { ElementKind } from '@/core/model';

export type NameTarget = ElementKind | 'baseType' | 'property' | 'role';

export type Shape =
  | { is: 'text' | 'flag' | 'count' | 'cardinality' | 'typeql' }
  /** A value of a property's type, or any YAML at all. */
  | { is: 'value' | 'anything' }
  /** A new name when `of` is empty, else a mention of one of these. */
  | { is: 'name'; of: readonly NameTarget[] }
  | { is: 'choice'; choices: readonly string[] }
  /** A single item may stand for a list of one. */
  | { is: 'list'; of: Shape }
  /** A map whose keys the author chooses. */
  | { is: 'named'; of: Shape; names?: readonly NameTarget[] }
  | { is: 'keys'; table: KeyTable }
  | { is: 'either'; shapes: readonly Shape[] };

export interface KeySpec {
  shape: Shape;
  description: string;
  /** Other words that are read as this key. */
  aliases?: readonly string[];
  required?: boolean;
}

export interface KeyTable<Key extends string = string> {
  /** What a map with these keys is, as in "a property". */
  title: string;
  keys: Record<Key, KeySpec>;
  required: readonly Key[];
  /** Each key and alias, as written and folded. */
  spellings: ReadonlyMap<string, Key>;
}

/** Keys and choices are read in any case, with `_`, `-`, a space or nothing between words. */
export function foldSpelling(word: string): string {
  return word.toLowerCase().replace(/[-_ ]/g, '');
}

export function keyTable<Key extends string>(
  title: string,
  keys: Record<Key, KeySpec>,
): KeyTable<Key> {
  const names = Object.keys(keys) as Key[];
  const spellings = new Map<string, Key>();
  for (const name of names) {
    for (const spelling of [name, ...(keys[name].aliases ?? [])]) {
      spellings.set(spelling, name).set(foldSpelling(spelling), name);
    }
  }
  return { title, keys, spellings, required: names.filter((name) => keys[name].required) };
}

/** The table's own name for a key as someone wrote it. */
export function keyNamed<Key extends string>(
  table: KeyTable<Key>,
  written: string,
): Key | undefined {
  return table.spellings.get(written) ?? table.spellings.get(foldSpelling(written));
}

export function optional(shape: Shape, description: string, ...aliases: string[]): KeySpec {
  return { shape, description, aliases };
}

export function required(shape: Shape, description: string, ...aliases: string[]): KeySpec {
  return { shape, description, aliases, required: true };
}

export const TEXT: Shape = { is: 'text' };
export const FLAG: Shape = { is: 'flag' };
export const COUNT: Shape = { is: 'count' };
export const VALUE: Shape = { is: 'value' };
export const ANYTHING: Shape = { is: 'anything' };
export const CARDINALITY: Shape = { is: 'cardinality' };
export const TYPEQL: Shape = { is: 'typeql' };

export const nameOf = (...of: NameTarget[]): Shape => ({ is: 'name', of });
export const oneOf = (choices: readonly string[]): Shape => ({ is: 'choice', choices });
export const listOf = (of: Shape): Shape => ({ is: 'list', of });
export const namedBy = (of: Shape, ...names: NameTarget[]): Shape => ({ is: 'named', of, names });
export const keysOf = (table: KeyTable): Shape => ({ is: 'keys', table });
export const either = (...shapes: Shape[]): Shape => ({ is: 'either', shapes });

export const NEW_NAME = nameOf();
