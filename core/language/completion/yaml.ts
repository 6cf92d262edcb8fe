import type { Model, SourceFile, SourceRange } from '@/core/model';
import { keyNamed } from '@/core/yaml';
import type { KeyTable, Shape, YamlMap } from '@/core/yaml';
import { lineStartAt } from '../text';
import { yamlPlaceAt } from '../yaml-place';
import { namesOf, words } from './items';
import type { Completion } from './items';

/** Stands for the word being typed, so that the text parses and no half word passes for a key. */
const STAND_IN = 'zzzzzz';

function keysOf(table: KeyTable, map: YamlMap | undefined): Completion[] {
  const present = new Set(map?.entries.map(({ key }) => keyNamed(table, key.text)));
  return Object.entries(table.keys)
    .filter(([name]) => !present.has(name))
    .map(([label, { description }]) => ({ label, kind: 'key', description }));
}

function valuesOf(model: Model, shape: Shape, owner: string | undefined): Completion[] {
  if (shape.is === 'name') return namesOf(model, shape.of, owner);
  if (shape.is === 'choice') return words('value', shape.choices);
  return shape.is === 'flag' ? words('value', ['true', 'false']) : [];
}

export function completeYaml(
  model: Model,
  { path, text }: SourceFile,
  word: SourceRange,
): Completion[] {
  const lead = text.slice(lineStartAt(text, word.start), word.start);
  if (/(^|\s)#/.test(lead)) return [];
  const rest = text.slice(word.end);
  const hasColon = /^[ \t]*:/.test(rest);
  const placeWith = (standIn: string): ReturnType<typeof yamlPlaceAt> =>
    yamlPlaceAt({ path, text: text.slice(0, word.start) + standIn + rest }, word.start + 1);
  const place = placeWith(lead.trim() === '' && !hasColon ? `${STAND_IN}: ` : STAND_IN);
  if (!place) return [];

  const { shapes, map, owner } = place;
  // `customer.` in a consumer's `uses` goes on with a member.
  const holder = /([^\s,[]+)\.$/.exec(lead)?.[1];
  if (holder)
    return shapes.some(({ is }) => is === 'name')
      ? namesOf(model, ['property', 'role'], holder)
      : [];

  const keys = shapes.flatMap((shape) => {
    if (shape.is === 'keys') return keysOf(shape.table, map);
    return shape.is === 'named' ? namesOf(model, shape.names ?? [], owner) : [];
  });
  const asKeys = keys.map((key) => ({ ...key, text: hasColon ? key.label : `${key.label}: ` }));
  if (map) return asKeys;
  const values = shapes.flatMap((shape) => valuesOf(model, shape, owner));
  return /^\s*-\s+$/.test(lead) ? [...values, ...asKeys] : values;
}
