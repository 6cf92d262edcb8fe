/** Lays values out as YAML, the way that a person would write them. */

/** Written without quotes: a number or a date that is meant as one. */
export class Bare {
  constructor(readonly text: string) {}
}

/** Keys of the format. Those whose value is undefined, false or an empty list are left out. */
export interface Keyed {
  [key: string]: Value | undefined;
}

/** A `Map` holds keys that the author chose, and takes a line for each. */
export type Value = string | number | boolean | Bare | Value[] | Map<string, Value> | Keyed;

const WIDTH = 100;

const PLAIN = /^[\p{L}_$][\p{L}\p{M}\p{N}\p{P}\p{S} ]*$/u;
const ENDS_PLAIN_TEXT = /: | #|[: ]$/;
const ENDS_PLAIN_TEXT_IN_FLOW = /[,[\]{}:?]/;
/** What other YAML tools would not read as text. */
const KEYWORD = /^(null|true|false|yes|no|on|off|y|n)$/i;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u;

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text on one line, in quotes where it needs them. `inFlow` is inside braces or brackets. */
export function printText(text: string, inFlow = false): string {
  const isPlain =
    PLAIN.test(text) &&
    !KEYWORD.test(text) &&
    !ENDS_PLAIN_TEXT.test(text) &&
    !(inFlow && ENDS_PLAIN_TEXT_IN_FLOW.test(text));
  if (isPlain) return text;
  if (/["\\]/.test(text) && !UNPRINTABLE.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, 'gu'), escape);
}

function isBlockText(value: Value): value is string {
  if (typeof value !== 'string' || !value.includes('\n') || value !== value.trim()) return false;
  return !UNPRINTABLE.test(value.replace(/[\n\t]/g, ''));
}

function entriesOf(value: Map<string, Value> | Keyed): [string, Value][] {
  if (value instanceof Map) return [...value];
  return Object.entries(value).filter((entry): entry is [string, Value] => {
    const [, member] = entry;
    return Array.isArray(member) ? member.length > 0 : member !== undefined && member !== false;
  });
}

/** The short form when `keyed` says no more than `key` does, else all of it. */
export function shortened(keyed: Keyed, key: string): Value {
  const [first, ...others] = entriesOf(keyed);
  return first?.[0] === key && others.length === 0 && !(first[1] instanceof Map) ? first[1] : keyed;
}

/** Undefined when there are no entries, so that the key is left out. */
export function named(entries: [string, Value][]): Map<string, Value> | undefined {
  return entries.length > 0 ? new Map(entries) : undefined;
}

export function unlessEmpty(keyed: Keyed): Keyed | undefined {
  return entriesOf(keyed).length > 0 ? keyed : undefined;
}

function inline(value: Value, inFlow: boolean): string {
  if (typeof value === 'string') return printText(value, inFlow);
  if (typeof value !== 'object') return String(value);
  if (value instanceof Bare) return value.text;
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, true)).join(', ')}]`;
  const members = entriesOf(value).map(
    ([key, member]) => `${printText(key, true)}: ${inline(member, true)}`,
  );
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

function isScalar(value: Value): value is string | number | boolean | Bare {
  return typeof value !== 'object' || value instanceof Bare;
}

function suitsOneLine(value: Value): boolean {
  if (isScalar(value)) return !isBlockText(value);
  if (Array.isArray(value)) return value.every((item) => isScalar(item) && !isBlockText(item));
  return !(value instanceof Map) && entriesOf(value).every(([, member]) => suitsOneLine(member));
}

/** `lead` is a key with its colon, or a list's dash. */
function printLed(lead: string, value: Value, indent: string): string {
  const inner = `${indent}  `;
  if (isBlockText(value)) {
    const lines = value.split('\n').map((line) => (line ? inner + line : ''));
    return `${indent}${lead} |-\n${lines.join('\n')}\n`;
  }
  if (isScalar(value) || suitsOneLine(value)) {
    const line = `${indent}${lead} ${inline(value, false)}`;
    if (isScalar(value) || line.length <= WIDTH || line.endsWith(' {}')) return `${line}\n`;
  }
  const block = Array.isArray(value)
    ? value.map((item) => printLed('-', item, inner)).join('')
    : printBlock(value, inner);
  return lead === '-' ? `${indent}- ${block.trimStart()}` : `${indent}${lead}\n${block}`;
}

/** A map with each key on a line of its own. The text ends in a line break. */
export function printBlock(value: Map<string, Value> | Keyed, indent = ''): string {
  return entriesOf(value)
    .map(([key, member]) => printLed(`${printText(key)}:`, member, indent))
    .join('');
}
