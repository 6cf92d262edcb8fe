/** The studio's own texts in a database, its history and archives, so that they commit with the data. */
import type { TypedbTransaction } from './client';

export const RECORD_TYPE = 'eom-record';
const KEY = `${RECORD_TYPE}-key`;
const TEXT = `${RECORD_TYPE}-text`;

export const RECORD_LABELS = [RECORD_TYPE, KEY, TEXT];

export const DEFINE_RECORDS = `define
  attribute ${KEY}, value string;
  attribute ${TEXT}, value string;
  entity ${RECORD_TYPE}, owns ${KEY} @key, owns ${TEXT} @card(0..);`;

const FIND = `match $record isa ${RECORD_TYPE}, has ${KEY} == $key;`;

export async function recordKeys(
  transaction: TypedbTransaction,
  prefix: string,
): Promise<string[]> {
  const rows = await transaction.run(`match $_ isa ${RECORD_TYPE}, has ${KEY} $key;`);
  return rows.map(({ key }) => String(key?.value)).filter((key) => key.startsWith(prefix));
}

/** In no particular order. */
export async function readRecord(transaction: TypedbTransaction, key: string): Promise<string[]> {
  const query = `given $key: string; ${FIND} $record has ${TEXT} $text; select $text;`;
  return (await transaction.run(query, [{ key }])).map(({ text }) => String(text?.value));
}

export async function writeRecord(
  transaction: TypedbTransaction,
  key: string,
  texts: readonly string[],
): Promise<void> {
  await transaction.run(`given $key: string; ${FIND} delete $record;`, [{ key }]);
  const create = `given $key: string; insert $record isa ${RECORD_TYPE}, has ${KEY} == $key;`;
  await transaction.run(create, [{ key }]);
  await transaction.run(
    `given $key: string, $text: string; ${FIND} insert $record has ${TEXT} == $text; select $record;`,
    texts.map((text) => ({ key, text })),
  );
}
