/** Turns nodes into checked values. A value that is wrong is reported, and reads as absent. */
import { canonicalValue } from '@/core/model';
import type { Diagnostic, Fix, Literal, Ref, SourceFile, SourceRange } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';
import { foldSpelling, keyNamed } from '../keys/shapes';
import type { KeyTable } from '../keys/shapes';
import { isNull } from '../tree/nodes';
import type { Span, YamlEntry, YamlMap, YamlNode, YamlScalar } from '../tree/nodes';

export type Fields<Key extends string> = Partial<Record<Key, YamlEntry>>;
export type FieldsOf<Table> = Table extends KeyTable<infer Key> ? Fields<Key> : never;

const ASCII_NAME = /^\w[\w-]*$/;
const NAME = /^\p{ID_Continue}[\p{ID_Continue}-]*$/u;
const LONGEST_QUOTED = 60;

/** Users' text for a message. */
export function quote(text: string): string {
  const line = text.slice(0, LONGEST_QUOTED).replace(/\s+/g, ' ');
  return `\`${line}${text.length > LONGEST_QUOTED ? '…' : ''}\``;
}

export function listWords(words: readonly string[]): string {
  const quoted = words.map(quote);
  return quoted.length < 2
    ? quoted.join('')
    : `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`;
}

export function isStated(entry: YamlEntry | undefined): entry is YamlEntry {
  return entry !== undefined && !isNull(entry.value);
}

export class Reader {
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly file: SourceFile) {}

  range({ start, end }: Span): SourceRange {
    return { file: this.file.path, start, end };
  }

  /** From an entry's key to the end of its value, unless that is an alias for an earlier one. */
  entryRange({ key, value }: YamlEntry): SourceRange {
    return { file: this.file.path, start: key.start, end: Math.max(key.end, value.end) };
  }

  /** Without the quotes, so that a new name can take its place. */
  innerRange(node: YamlScalar): SourceRange {
    const inset = node.style === 'quoted' && node.end - node.start > 1 ? 1 : 0;
    return { file: this.file.path, start: node.start + inset, end: node.end - inset };
  }

  error(code: string, message: string, span: Span, fixes?: Fix[]): undefined {
    this.diagnostics.push({ severity: 'error', code, message, range: this.range(span), fixes });
  }

  warn(code: string, message: string, span: Span): void {
    this.diagnostics.push({ severity: 'warning', code, message, range: this.range(span) });
  }

  replacement(node: YamlScalar, text: string | undefined): Fix[] | undefined {
    if (text === undefined) return undefined;
    return [{ title: `Change to \`${text}\``, edits: [{ range: this.innerRange(node), text }] }];
  }

  expected({ key, value }: YamlEntry, what: string): undefined {
    const found = value.kind === 'scalar' ? quote(value.text) : `a ${value.kind}`;
    const isEmpty = value.start === value.end;
    const message = `${quote(key.text)} takes ${what}${isEmpty ? '' : `, not ${found}`}.`;
    return this.error('invalid-value', message, isEmpty ? key : value);
  }

  /** A map's entries under the table's names. A misspelt key is read as what it was meant to be. */
  fieldsOfMap<Key extends string>(map: YamlMap, table: KeyTable<Key>): Fields<Key> {
    const fields: Fields<Key> = {};
    let unknown: YamlEntry[] | undefined;
    for (const entry of map.entries) {
      const name = keyNamed(table, entry.key.text);
      if (name === undefined) (unknown ??= []).push(entry);
      else if (fields[name]) this.duplicate(entry.key, fields[name].key);
      else fields[name] = entry;
    }
    for (const entry of unknown ?? []) {
      const meant = this.unknownKey(entry, table, fields);
      if (meant) fields[meant] ??= entry;
    }
    for (const name of table.required) {
      const key = fields[name]?.key;
      if (isStated(fields[name])) continue;
      const message = `${capitalise(table.title)} needs \`${name}\`. ${table.keys[name].description}`;
      this.error('missing-key', message, key ?? map.entries[0]?.key ?? map);
    }
    return fields;
  }

  fields<Key extends string>(entry: YamlEntry | undefined, table: KeyTable<Key>): Fields<Key> {
    if (!isStated(entry)) return {};
    if (entry.value.kind === 'map') return this.fieldsOfMap(entry.value, table);
    this.expected(
      entry,
      `a map with keys such as ${listWords(Object.keys(table.keys).slice(0, 2))}`,
    );
    return {};
  }

  private unknownKey<Key extends string>(
    { key, value }: YamlEntry,
    table: KeyTable<Key>,
    fields: Fields<Key>,
  ): Key | undefined {
    // As in Compose and OpenAPI, `x-` keys are the author's own: a place for anchors.
    if (key.text.startsWith('x-')) return undefined;
    const names = Object.keys(table.keys) as Key[];
    const near = closestName(key.text, names) ?? closestName(key.text, table.spellings.keys());
    const meant = near === undefined ? undefined : table.spellings.get(near);
    let advice = didYouMean(meant) || ` Its keys are ${listWords(names)}.`;
    if (!meant && value.start === value.end) {
      advice =
        ' Inside braces, put a value that holds a comma in quotes, and a space after each colon.';
    }
    const fixes = meant && !fields[meant] ? this.replacement(key, meant) : undefined;
    this.error(
      'unknown-key',
      `${quote(key.text)} is not a key of ${table.title}.${advice}`,
      key,
      fixes,
    );
    return meant;
  }

  duplicate(key: YamlScalar, first: YamlScalar): undefined {
    const cause =
      key.text === first.text ? 'is given twice' : `means the same as ${quote(first.text)}`;
    return this.error('duplicate-key', `${quote(key.text)} ${cause}. Keep one of the two.`, key);
  }

  /** The entries of a map whose keys the author chooses. */
  named(entry: YamlEntry | undefined, what: string): YamlEntry[] {
    if (!isStated(entry)) return [];
    if (entry.value.kind === 'map') return this.distinct(entry.value.entries);
    return this.expected(entry, `a map of ${what}`) ?? [];
  }

  distinct(entries: YamlEntry[]): YamlEntry[] {
    const seen = new Set<string>();
    return entries.filter(({ key }) => {
      if (!seen.has(key.text)) return seen.add(key.text);
      this.duplicate(key, key);
      return false;
    });
  }

  /** Reads each item of a list, or a single value as a list of one. */
  each<Item>(entry: YamlEntry | undefined, read: (item: YamlEntry) => Item | undefined): Item[] {
    if (!isStated(entry)) return [];
    const { key, value } = entry;
    const items: Item[] = [];
    for (const node of value.kind === 'list' ? value.items : [value]) {
      const item =
        node.start === node.end ? this.emptyItem(key) : read({ key, value: asText(node) });
      if (item !== undefined) items.push(item);
    }
    return items;
  }

  private emptyItem(key: YamlScalar): undefined {
    return this.error(
      'invalid-value',
      `${quote(key.text)} has an empty item. Fill or remove it.`,
      key,
    );
  }

  scalar(entry: YamlEntry | undefined, what: string): YamlScalar | undefined {
    if (!isStated(entry)) return undefined;
    return entry.value.kind === 'scalar' ? entry.value : this.expected(entry, what);
  }

  text(entry: YamlEntry | undefined): string | undefined {
    return this.scalar(entry, 'text (in quotes, if it has brackets or `: `)')?.text;
  }

  literal(entry: YamlEntry | undefined): Literal | undefined {
    const node = this.scalar(entry, 'a single value (in quotes, if it has brackets or `: `)');
    return node && { text: node.text, range: this.range(node) };
  }

  flag(entry: YamlEntry | undefined): boolean | undefined {
    const node = this.scalar(entry, '`true` or `false`');
    if (!node) return undefined;
    const value = canonicalValue('boolean', node.text) ?? SWITCHES.get(node.text.toLowerCase());
    return value ? value === 'true' : this.expected(entry!, '`true` or `false`');
  }

  count(entry: YamlEntry | undefined): number | undefined {
    const node = this.scalar(entry, 'a whole number');
    if (!node) return undefined;
    return /^\d{1,15}$/.test(node.text)
      ? Number(node.text)
      : this.expected(entry!, 'a whole number');
  }

  choice<Choice extends string>(
    entry: YamlEntry | undefined,
    choices: readonly Choice[],
  ): Choice | undefined {
    if (!isStated(entry)) return undefined;
    const { key, value } = entry;
    if (value.kind !== 'scalar') return this.expected(entry, listWords(choices));
    if (choices.includes(value.text as Choice)) return value.text as Choice;
    const found = choices.find((choice) => foldSpelling(choice) === foldSpelling(value.text));
    if (found) return found;
    const meant = closestName(value.text, choices);
    const message = `${quote(key.text)} takes ${listWords(choices)}, not ${quote(value.text)}.`;
    return this.error(
      'invalid-value',
      message + didYouMean(meant),
      value,
      this.replacement(value, meant),
    );
  }

  ref(entry: YamlEntry | undefined): Ref | undefined {
    const node = this.scalar(entry, 'a name');
    return node && { name: node.text, range: this.innerRange(node) };
  }

  refs(entry: YamlEntry | undefined): Ref[] {
    return this.each(entry, (item) => this.ref(item));
  }

  /** Names become paths, labels and identifiers, so they are kept to what all of those can hold. */
  checkName(node: YamlScalar): void {
    if (ASCII_NAME.test(node.text) || NAME.test(node.text)) return;
    const plain = node.text
      .replace(/[^\p{ID_Continue}-]+/gu, ' ')
      .trim()
      .replaceAll(' ', '_');
    const fixes = this.replacement(node, NAME.test(plain) ? plain : undefined);
    const message = `${quote(node.text)} cannot be a name. Use letters, digits, \`_\` and \`-\`; \`display_name\` takes any text.`;
    this.error('invalid-name', message, node, fixes);
  }
}

const SWITCHES = new Map([
  ['on', 'true'],
  ['y', 'true'],
  ['off', 'false'],
  ['n', 'false'],
]);

function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** In a list of values or names, `null` is a word like any other. */
export function asText(node: YamlNode): YamlNode {
  if (node.kind !== 'scalar' || !isNull(node) || node.text === '') return node;
  return { ...node, style: 'block' };
}
