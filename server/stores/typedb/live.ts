/** The schema that a database really has. */
import type { Schema } from '@/core/model';
import { readTypeqlSchema } from '@/core/targets/typedb';
import { StoreError } from '../errors';
import type { TypedbClient } from './client';
import { RECORD_LABELS, RECORD_TYPE } from './records';

const QUOTED = String.raw`"(?:[^"\\]|\\[^])*"`;
const VALUE_LIST = new RegExp(String.raw`@(?:values|range)\((?:${QUOTED}|[^")])*\)`, 'g');

/** The server prints the strings of `@values` and `@range` without escaping their backslashes. */
function repairExport(text: string): string {
  const functionsAt = text.search(/^fun /m);
  const types = functionsAt < 0 ? text : text.slice(0, functionsAt);
  const escape = (list: string): string => list.replace(/\\(?!")/g, '\\\\').replaceAll('\r', '\\r');
  return types.replace(VALUE_LIST, escape) + text.slice(types.length);
}

/** Without the types that hold the studio's history. */
export async function readLiveSchema(client: TypedbClient): Promise<Schema> {
  const { schema, errors } = readTypeqlSchema(repairExport(await client.schema()));
  if (errors[0]) {
    throw new StoreError('refused', `The database's schema cannot be read: ${errors[0].message}`);
  }
  schema.elements.objectType.delete(RECORD_TYPE);
  for (const label of RECORD_LABELS) schema.elements.sharedProperty.delete(label);
  return schema;
}
