/** The schema that a database really has. */
import type { Schema } from '@/core/model';
import { readTypeqlSchema } from '@/core/targets/typedb';
import { printPattern, printString } from '@/core/typeql';
import { StoreError } from '../errors';
import type { TypedbClient } from './client';
import { RECORD_LABELS, RECORD_TYPE } from './records';

/** In constraints the server escapes a string's quotes but not its backslashes, so `\"` may also end it. */
const LOOSE_STRING = String.raw`"(?:\\"|[^"])*"(?=\)|, "|\.\.)`;
const DOCUMENTATION = String.raw`@(?:doc|meta)\((?:"(?:[^"\\]|\\.)*"|, )*\)`;
const CONSTRAINT = String.raw`@(regex|values|range)\((?:${LOOSE_STRING}|, |\.\.)+\)`;

/** Makes the server's own print of a schema valid TypeQL. Functions come last, as they were written. */
function repairExport(text: string): string {
  const parts = new RegExp(String.raw`${DOCUMENTATION}|${CONSTRAINT}|\nfun [^]*`, 'g');
  return text.replace(parts, (part, constraint: string | undefined) => {
    if (!constraint) return part;
    return part.replace(new RegExp(LOOSE_STRING, 'g'), (quoted) => {
      const value = quoted.slice(1, -1).replaceAll('\\"', '"');
      return constraint === 'regex' ? (printPattern(value) ?? quoted) : printString(value);
    });
  });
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
