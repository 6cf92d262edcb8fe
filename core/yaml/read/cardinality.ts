import { EXACTLY_ONE, formatCardinality, UNBOUNDED } from '@/core/model';
import type { Cardinality } from '@/core/model';
import { BOUNDS } from '../keys/common';
import type { MULTIPLICITY_KEYS } from '../keys/common';
import type { YamlEntry } from '../tree/nodes';
import { isStated } from './reader';
import type { Fields, Reader } from './reader';

export const CARDINALITY_PATTERN = /^(\d{1,15})(?: *(\.\.) *(\d{1,15}|[*nN])?)?$/;

const AT_LEAST_ONE: Cardinality = { min: 1, max: null };

export function readCardinality(reader: Reader, entry?: YamlEntry): Cardinality | undefined {
  if (!isStated(entry)) return undefined;
  if (entry.value.kind === 'map') {
    const { min, max } = reader.fields(entry, BOUNDS);
    return { min: reader.count(min) ?? 0, max: reader.count(max) ?? null };
  }
  const found = entry.value.kind === 'scalar' && CARDINALITY_PATTERN.exec(entry.value.text);
  if (!found) return reader.expected(entry, 'a count or a range, such as `1`, `0..3` or `2..`');
  const [, min, dots, max] = found;
  const upper = Number(dots ? max : min);
  return { min: Number(min), max: Number.isNaN(upper) ? null : upper };
}

/** What `cardinality`, `required` and `many` say together; undefined leaves it to the default. */
export function readMultiplicity(
  reader: Reader,
  fields: Fields<keyof typeof MULTIPLICITY_KEYS>,
  ordered: boolean | undefined,
): Cardinality | undefined {
  const required = reader.flag(fields.required);
  const many = reader.flag(fields.many);
  const stated = readCardinality(reader, fields.cardinality);
  const conflict = (entry: YamlEntry, other: string): void => {
    const message = `\`${entry.key.text}\` says the opposite of \`${other}\`. Keep one of the two.`;
    reader.error('conflicting-keys', message, reader.entryRange(entry));
  };
  if (stated) {
    const other = `cardinality: ${formatCardinality(stated)}`;
    if (required === (stated.min === 0)) conflict(fields.required!, other);
    if (many === (stated.max ?? Infinity) <= 1) conflict(fields.many!, other);
    return stated;
  }
  if (ordered && many === false) conflict(fields.many!, 'ordered');
  if (required) return many || ordered ? AT_LEAST_ONE : EXACTLY_ONE;
  return many ? UNBOUNDED : undefined;
}
