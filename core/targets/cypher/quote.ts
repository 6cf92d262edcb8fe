/** A double, for a whole number that would otherwise be sent as an integer. */
export class Double {
  constructor(readonly value: number) {}
}

/** `undefined` is sent as null. */
export type CypherParameter =
  | undefined
  | null
  | boolean
  | number
  | bigint
  | string
  | Double
  | readonly CypherParameter[]
  | ReadonlyMap<string, CypherParameter>
  | { readonly [key: string]: CypherParameter };

/** A label, edge type, key or variable. FalkorDB cannot escape a backtick, and Neo4j reads `\u0060` as one. */
export function quoteName(name: string): string {
  if (name === '' || /[`\\\0]/.test(name)) {
    throw new Error(`${JSON.stringify(name)} cannot be a name in Cypher.`);
  }
  return `\`${name}\``;
}

const NEEDS_CARE = /["\\\0]/;

export function quoteText(text: string): string {
  if (!NEEDS_CARE.test(text)) return `"${text}"`;
  if (text.includes('\0')) throw new Error('Text with the NUL character cannot be stored.');
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function doubleLiteral(value: number): string {
  if (!Number.isFinite(value)) throw new Error(`${value} cannot be stored.`);
  if (Object.is(value, -0)) return '-0.0';
  const text = String(value).replace('e+', 'e');
  return /[.e]/.test(text) ? text : `${text}.0`;
}

function integerLiteral(value: bigint): string {
  if (BigInt.asIntN(64, value) !== value) throw new Error(`${value} does not fit in 64 bits.`);
  return String(value);
}

/** A value as Cypher text. Throws on one that the store would alter. */
export function cypherLiteral(value: CypherParameter): string {
  if (typeof value === 'string') return quoteText(value);
  if (typeof value === 'number') {
    return Number.isSafeInteger(value) ? String(value) : doubleLiteral(value);
  }
  if (typeof value === 'bigint') return integerLiteral(value);
  if (typeof value === 'boolean') return String(value);
  if (value === null || value === undefined) return 'null';
  if (value instanceof Double) return doubleLiteral(value.value);
  if (Array.isArray(value)) return `[${value.map(cypherLiteral).join(', ')}]`;
  const entries: [string, CypherParameter][] =
    value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${quoteName(key)}: ${cypherLiteral(item)}`).join(', ')}}`;
}
