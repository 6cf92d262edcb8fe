export type TokenKind =
  | 'name'
  | 'variable'
  | 'annotation'
  | 'string'
  | 'number'
  | 'date'
  | 'symbol'
  | 'comment'
  | 'unclosed-string'
  | 'invalid'
  | 'end';

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
  end: number;
}

const NAME_START = /\p{XID_Start}/uy;
const NAME_REST = /[\p{XID_Continue}-]*/uy;
const NUMBER = /\d+(?:\.\d+)?(?:dec|[eE][+-]?\d+)?/y;
const DATE =
  /\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?| [A-Z][\w+/-]+)?)?/y;
const FRACTIONAL_DURATION = /P[\dYMD]*T[\dHM]+\.\d+S/y;
const AFTER_STRING = /\s*(?:[),;:}\]]|\.\.|$)/y;
const SPACE = /\s/;
const PAIRS = new Set(['..', '->', '==', '!=', '>=', '<=', '::']);
const SYMBOLS = ',;:()[]{}.?=<>+-*/%^';

const code = (character: string): number => character.charCodeAt(0);
const [LINE_FEED, RETURN, BLANK, HASH, BACKSLASH] = [10, 13, 32, code('#'), code('\\')];
const [QUOTE, APOSTROPHE, DOLLAR, AT] = [code('"'), code("'"), code('$'), code('@')];
const [COMMA, SEMICOLON] = [code(','), code(';')];
const [QUESTION, BANG, CAPITAL_P] = [code('?'), code('!'), code('P')];

const [LETTER, DIGIT, DASH] = [1, 2, 3];
const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, unit) => {
  const character = String.fromCharCode(unit);
  if (/\d/.test(character)) return DIGIT;
  if (character === '-') return DASH;
  return /\w/.test(character) ? LETTER : 0;
});

/** Holds one token at a time, so that parsing a large file allocates none. */
export class Scanner implements Token {
  kind: TokenKind = 'end';
  text = '';
  start = 0;
  end = 0;
  /** Quotes known to have no partner further on, which keeps broken files linear. */
  private readonly unclosed = new Set<number>();

  constructor(
    readonly source: string,
    private readonly onComment?: (start: number, end: number) => void,
  ) {}

  scan(): void {
    const start = this.skipTrivia(this.end);
    this.start = start;
    this.end = this.endOfToken(start);
    this.text = this.source.slice(start, this.end);
  }

  private skipTrivia(from: number): number {
    const { source } = this;
    let at = from;
    while (at < source.length) {
      const unit = source.charCodeAt(at);
      if (unit === HASH) {
        const end = this.endOfLine(at);
        this.onComment?.(at, end);
        at = end;
      } else if (unit === BLANK || unit === LINE_FEED) at += 1;
      else if ((unit < BLANK || unit > 127) && SPACE.test(source[at]!)) at += 1;
      else break;
    }
    return at;
  }

  private endOfToken(start: number): number {
    const { source } = this;
    if (start >= source.length) return this.found('end', start);
    const unit = source.charCodeAt(start);
    if (this.startsName(start)) return this.found('name', this.endOfWord(start, unit));
    if (ASCII_CLASSES[unit] === DIGIT) {
      const date = this.match(DATE, start);
      return date ? this.found('date', date) : this.found('number', this.match(NUMBER, start));
    }
    if (unit === QUOTE || unit === APOSTROPHE) return this.endOfString(start, unit);
    if (unit === AT) return this.found('annotation', this.endOfName(start + 1));
    if (unit === DOLLAR || (unit === QUESTION && this.startsName(start + 1))) {
      const end = this.endOfName(start + 1);
      return this.found(end > start + 1 ? 'variable' : 'invalid', end);
    }
    if (unit !== COMMA && unit !== SEMICOLON && PAIRS.has(source.slice(start, start + 2)))
      return this.found('symbol', start + 2);
    if (SYMBOLS.includes(source[start]!)) return this.found('symbol', start + 1);
    return this.found('invalid', start + (source.codePointAt(start)! > 0xffff ? 2 : 1));
  }

  private found(kind: TokenKind, end: number): number {
    this.kind = kind;
    return end;
  }

  /** Where a sticky pattern's match ends, or 0. */
  private match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.source) ? pattern.lastIndex : 0;
  }

  private startsName(at: number): boolean {
    const unit = this.source.charCodeAt(at);
    return unit < 128 ? ASCII_CLASSES[unit] === LETTER : this.match(NAME_START, at) > 0;
  }

  private endOfName(from: number): number {
    const { source } = this;
    for (let at = from; at < source.length; at++) {
      const unit = source.charCodeAt(at);
      if (unit > 127) return this.match(NAME_REST, at);
      if (ASCII_CLASSES[unit] === 0) return at;
    }
    return source.length;
  }

  /** A name, `isa!`, `sub!`, or a duration, which the parser tells from a name by its place. */
  private endOfWord(start: number, first: number): number {
    const end = this.endOfName(start);
    if (first === CAPITAL_P) return this.match(FRACTIONAL_DURATION, start) || end;
    if (this.source.charCodeAt(end) !== BANG) return end;
    const word = this.source.slice(start, end);
    return word === 'isa' || word === 'sub' ? end + 1 : end;
  }

  private endOfLine(from: number): number {
    const { source } = this;
    for (let at = from; at < source.length; at++) {
      const unit = source.charCodeAt(at);
      if (unit === LINE_FEED || unit === RETURN) return at;
    }
    return source.length;
  }

  /**
   * A string may span lines. One whose closing quote is followed by nonsense more likely lacks
   * that quote, and is cut at its first line so that the rest of the file is still read.
   */
  private endOfString(start: number, quote: number): number {
    const { source } = this;
    let spansLines = false;
    let at = this.unclosed.has(quote) ? source.length : start + 1;
    for (; at < source.length; at++) {
      const unit = source.charCodeAt(at);
      if (unit === quote) break;
      if (unit === BACKSLASH) at += 1;
      else if (unit === LINE_FEED) spansLines = true;
    }
    if (at >= source.length) this.unclosed.add(quote);
    else if (!spansLines || this.match(AFTER_STRING, at + 1)) return this.found('string', at + 1);
    return this.found('unclosed-string', this.endOfLine(start));
  }
}

/** Every token in order, comments included. Any text can be read. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const scanner = new Scanner(source, (start, end) => {
    tokens.push({ kind: 'comment', text: source.slice(start, end), start, end });
  });
  for (scanner.scan(); scanner.kind !== 'end'; scanner.scan()) {
    const { kind, text, start, end } = scanner;
    tokens.push({ kind, text, start, end });
  }
  return tokens;
}
