/**
 * The YAML that most schemas are written in, read many times faster than the `yaml` package does:
 * indented maps and lists, with values on one line or in blocks. It declines all else, errors
 * included.
 */
import { readBlockText } from './block-text';
import { YAML_LIMITS } from './limits';
import { emptyScalar } from './nodes';
import type { Span, YamlDocument, YamlEntry, YamlNode, YamlScalar } from './nodes';

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const HASH = 35;
const SINGLE_QUOTE = 39;
const COMMA = 44;
const DASH = 45;
const COLON = 58;
const GREATER = 62;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const OPEN_BRACE = 123;
const PIPE = 124;
const CLOSE_BRACE = 125;

/** YAML allows no longer key without a `?`. */
const LONGEST_KEY = 1000;

function characterSet(characters: string): Uint8Array {
  const set = new Uint8Array(128);
  for (const character of characters) set[character.charCodeAt(0)] = 1;
  return set;
}

const STARTS_NO_PLAIN_SCALAR = characterSet('?:,[]{}#&*!|>\'"%@`<.');
const FLOW_INDICATORS = characterSet(',[]{}');

const DECLINED = new Error('Not plain YAML.');

class PlainParser {
  /** The indentation of the line that `offset` was last moved to; -1 at the end. */
  private indent = 0;

  constructor(
    private readonly text: string,
    private offset: number,
    private readonly end: number,
  ) {}

  document(): YamlNode | undefined {
    if (this.text.startsWith('---', this.offset) && this.isBlank(this.offset + 3)) {
      this.offset += 3;
      this.finishLine();
    } else this.skipEmptyLines();
    const root = this.indent < 0 ? undefined : this.block(1);
    if (this.indent >= 0) throw DECLINED;
    return root;
  }

  /** The end of the document reads as a line break. */
  private at(offset: number): number {
    return offset < this.end ? this.text.charCodeAt(offset) : LINE_FEED;
  }

  private isBlank(offset: number): boolean {
    return this.at(offset) <= SPACE;
  }

  private skipSpaces(): number {
    while (this.at(this.offset) === SPACE) this.offset += 1;
    return this.at(this.offset);
  }

  private atLineEnd(): boolean {
    const code = this.skipSpaces();
    return code === LINE_FEED || code === RETURN || code === HASH;
  }

  private skipRestOfLine(): void {
    const lineFeed = this.text.indexOf('\n', this.offset);
    this.offset = lineFeed < 0 ? this.end : lineFeed + 1;
  }

  private skipEmptyLines(): void {
    while (this.offset < this.end) {
      const lineStart = this.offset;
      if (!this.atLineEnd()) {
        this.indent = this.offset - lineStart;
        return;
      }
      this.skipRestOfLine();
    }
    this.indent = -1;
  }

  private finishLine(): void {
    if (this.at(this.offset) === LINE_FEED) this.offset += 1;
    else if (this.isBlank(this.offset) && this.atLineEnd()) this.skipRestOfLine();
    else throw DECLINED;
    this.skipEmptyLines();
  }

  private atListItem(): boolean {
    return this.at(this.offset) === DASH && this.isBlank(this.offset + 1);
  }

  private block(depth: number): YamlNode {
    if (depth >= YAML_LIMITS.depth) throw DECLINED;
    return this.atListItem() ? this.blockList(depth) : this.blockMap(this.scalar(false), depth);
  }

  private blockMap(firstKey: YamlScalar, depth: number): YamlNode {
    const { indent } = this;
    const entries: YamlEntry[] = [];
    for (let key = firstKey; ; key = this.scalar(false)) {
      this.colonAfter(key);
      let value: YamlNode;
      if (this.atLineEnd()) {
        this.skipRestOfLine();
        this.skipEmptyLines();
        const isNested = this.indent > indent || (this.indent === indent && this.atListItem());
        value = isNested ? this.block(depth + 1) : emptyScalar(key.end + 1);
      } else if (this.atBlockText()) value = this.blockText();
      else {
        value = this.inline(false, depth + 1);
        this.finishLine();
      }
      entries.push({ key, value });
      if (this.indent > indent) throw DECLINED;
      if (this.indent < indent) {
        return { kind: 'map', entries, flow: false, start: firstKey.start, end: value.end };
      }
    }
  }

  private blockList(depth: number): YamlNode {
    const { indent, offset: start } = this;
    const items: YamlNode[] = [];
    do {
      const dash = this.offset;
      this.offset += 1;
      this.skipSpaces();
      if (this.atBlockText()) {
        items.push(this.blockText());
        continue;
      }
      const item = this.inline(false, depth + 1);
      if (item.kind === 'scalar' && this.at(this.offset) === COLON) {
        this.indent = indent + item.start - dash;
        items.push(this.blockMap(item, depth + 1));
      } else {
        items.push(item);
        this.finishLine();
      }
    } while (this.indent === indent && this.atListItem());
    if (this.indent > indent) throw DECLINED;
    return { kind: 'list', items, flow: false, start, end: items.at(-1)!.end };
  }

  private atBlockText(): boolean {
    const code = this.at(this.offset);
    return code === PIPE || code === GREATER;
  }

  private blockText(): YamlScalar {
    const scalar = readBlockText(this.text, this.offset, this.end, this.indent);
    if (!scalar) throw DECLINED;
    this.offset = scalar.end;
    this.finishLine();
    return scalar;
  }

  private colonAfter(key: YamlScalar): void {
    const isColon = this.at(key.end) === COLON && this.isBlank(key.end + 1);
    if (!isColon || key.end - key.start > LONGEST_KEY) throw DECLINED;
    this.offset = key.end + 1;
  }

  private inline(inFlow: boolean, depth: number): YamlNode {
    const start = this.offset;
    const code = this.at(start);
    if (code !== OPEN_BRACE && code !== OPEN_BRACKET) return this.scalar(inFlow);
    if (depth >= YAML_LIMITS.depth) throw DECLINED;
    this.offset += 1;
    if (code === OPEN_BRACKET) {
      const items: YamlNode[] = [];
      while (this.hasNext(CLOSE_BRACKET, items.length)) items.push(this.inline(true, depth + 1));
      return { kind: 'list', items, flow: true, start, end: this.offset };
    }
    const entries: YamlEntry[] = [];
    while (this.hasNext(CLOSE_BRACE, entries.length)) {
      const key = this.scalar(true);
      this.colonAfter(key);
      this.skipSpaces();
      entries.push({ key, value: this.inline(true, depth + 1) });
    }
    return { kind: 'map', entries, flow: true, start, end: this.offset };
  }

  /** Moves to the next member of a flow collection, or past its end. */
  private hasNext(closer: number, count: number): boolean {
    const code = this.skipSpaces();
    if (code === closer) {
      this.offset += 1;
      return false;
    }
    if (count === 0) return true;
    if (code !== COMMA) throw DECLINED;
    this.offset += 1;
    this.skipSpaces();
    return true;
  }

  private scalar(inFlow: boolean): YamlScalar {
    const start = this.offset;
    const first = this.at(start);
    if (first === DOUBLE_QUOTE || first === SINGLE_QUOTE) return this.quoted(first);
    if (first <= SPACE || first === 0xfeff || (first < 128 && STARTS_NO_PLAIN_SCALAR[first])) {
      throw DECLINED;
    }
    if (first === DASH && !/\w/.test(this.text.charAt(start + 1))) throw DECLINED;
    let end = start + 1;
    for (let offset = end; ; offset++) {
      const code = this.at(offset);
      if (code === SPACE) continue;
      if (code < SPACE || (code === HASH && offset > end)) break;
      if (inFlow && code < 128 && FLOW_INDICATORS[code]) break;
      if (code === COLON) {
        const next = this.at(offset + 1);
        if (next <= SPACE || (inFlow && next < 128 && FLOW_INDICATORS[next])) break;
      }
      end = offset + 1;
    }
    this.offset = end;
    return { kind: 'scalar', text: this.text.slice(start, end), style: 'plain', start, end };
  }

  private quoted(quote: number): YamlScalar {
    const start = this.offset;
    let close = start + 1;
    let isEscaped = false;
    for (; ; close++) {
      const code = this.at(close);
      if (code < SPACE) throw DECLINED;
      const escapes =
        quote === DOUBLE_QUOTE
          ? code === BACKSLASH
          : code === quote && this.at(close + 1) === quote;
      if (escapes) {
        isEscaped = true;
        close += 1;
      } else if (code === quote) break;
    }
    const end = close + 1;
    this.offset = end;
    const written = this.text.slice(start + 1, close);
    const text = isEscaped ? unescape(written, quote) : written;
    return { kind: 'scalar', text, style: 'quoted', start, end };
  }
}

/** Of the escapes in double quotes, only those that YAML shares with JSON. */
function unescape(written: string, quote: number): string {
  if (quote === SINGLE_QUOTE) return written.replaceAll("''", "'");
  try {
    return JSON.parse(`"${written}"`) as string;
  } catch {
    throw DECLINED;
  }
}

/** The document in a span of `text`, or undefined when it needs the general parser. */
export function parsePlain(text: string, { start, end }: Span): YamlDocument | undefined {
  try {
    return { start, end, root: new PlainParser(text, start, end).document() };
  } catch (thrown) {
    if (thrown === DECLINED) return undefined;
    throw thrown;
  }
}
