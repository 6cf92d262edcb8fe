import type { Diagnostic, Fix, Ref, SourceRange } from '@/core/model';
import { RESERVED_WORDS } from '../keywords';
import { Scanner } from '../lexer';
import type { Token } from '../lexer';
import type { Dialect } from '../syntax';

/** Turns offsets in the text being parsed into a range of the file that holds it. */
export type Locate = (start: number, end: number) => SourceRange;

const MAX_NESTING = 100;
const LONGEST_QUOTED = 40;
const QUOTED_NAME = /^.([\p{XID_Start}_][\p{XID_Continue}-]*).$/u;

/** Unwinds to the nearest `attempt`. Its diagnostic is already recorded, so it needs no stack. */
const ABANDONED = Symbol('abandoned');

export function replacement(range: SourceRange, text: string): Fix[] {
  return [{ title: `Change to \`${text}\``, edits: [{ range, text }] }];
}

/** The token at hand, and all that parsing has found out so far. */
export class Cursor extends Scanner {
  readonly diagnostics: Diagnostic[] = [];
  /** Errors that count only if the file turns out to be TypeQL 3. */
  readonly errorsIfModern: Diagnostic[] = [];
  /** Errors that count unless the file turns out to be Graql, which let commas be left out. */
  readonly errorsUnlessGraql: Diagnostic[] = [];
  readonly dialects = new Set<Dialect>();
  previousEnd = 0;
  /** The engine interns a string that is used as a key, and every later look-up of it is cheap. */
  private readonly names: Record<string, string> = Object.create(null);
  private depth = 0;
  private failedAt = -1;

  constructor(
    source: string,
    readonly locate: Locate,
    onComment?: (start: number, end: number) => void,
  ) {
    super(source, onComment);
    this.scan();
  }

  advance(): void {
    this.previousEnd = this.end;
    this.scan();
  }

  /** The token `distance` places ahead. */
  peek(distance = 1): Token {
    const { kind, text, start, end } = this;
    for (let step = 0; step < distance; step++) this.scan();
    const ahead = { kind: this.kind, text: this.text, start: this.start, end: this.end };
    this.kind = kind;
    this.text = text;
    this.start = start;
    this.end = end;
    return ahead;
  }

  /** Goes back to the token that starts at `start`. */
  rewind(start: number, previousEnd: number): void {
    this.end = start;
    this.scan();
    this.previousEnd = previousEnd;
  }

  at(text: string): boolean {
    return this.text === text;
  }

  is(kind: Token['kind']): boolean {
    return this.kind === kind;
  }

  accept(text: string): boolean {
    if (this.text !== text) return false;
    this.advance();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`\`${text}\``);
  }

  here(): SourceRange {
    return this.locate(this.start, this.end);
  }

  since(start: number): SourceRange {
    return this.locate(start, Math.max(start, this.previousEnd));
  }

  startsLine(): boolean {
    return /[\n\r]/.test(this.source.slice(this.previousEnd, this.start));
  }

  take(): Ref {
    const ref = { name: (this.names[this.text] ??= this.text), range: this.here() };
    this.advance();
    return ref;
  }

  name(what: string): Ref {
    if (this.kind !== 'name') this.fail(what);
    return this.take();
  }

  /** The name of a type or role, which early Graql could put in quotes. */
  label(what: string): Ref {
    const name = this.kind === 'string' ? QUOTED_NAME.exec(this.text)?.[1] : undefined;
    if (name === undefined) return this.name(what);
    const { range } = this.take();
    this.legacy('graql', range, 'Leave the quotes out.');
    return { name, range };
  }

  /** A name that a statement gives to something. */
  newName(what: string): Ref {
    const ref = this.label(what);
    if (RESERVED_WORDS.has(ref.name)) {
      const message = `\`${ref.name}\` is a keyword of TypeQL and cannot be a name. Choose another.`;
      this.errorsIfModern.push({
        severity: 'error',
        code: 'reserved-name',
        message,
        range: ref.range,
      });
    }
    return ref;
  }

  /** Notes a form that TypeQL 3 dropped. `advice` says what it has instead. */
  legacy(dialect: Dialect, range: SourceRange, advice: string): void {
    this.dialects.add(dialect);
    const language = dialect === 'graql' ? 'Graql' : 'TypeQL 2';
    const message = `This is ${language}, in a file of TypeQL 3. ${advice}`;
    this.errorsIfModern.push({ severity: 'error', code: 'mixed-dialects', message, range });
  }

  error(code: string, message: string, range: SourceRange, fixes?: Fix[]): void {
    this.diagnostics.push({ severity: 'error', code, message, range, ...(fixes && { fixes }) });
  }

  /** Reports a `,` or `;` that was left out. Parsing goes on as if it were there. */
  missing(symbol: string, among = this.diagnostics): void {
    const range = this.locate(this.previousEnd, this.previousEnd);
    const fix = { title: `Insert \`${symbol}\``, edits: [{ range, text: symbol }] };
    const message = `A \`${symbol}\` is missing before ${this.describe()}.`;
    const before = this.locate(this.previousEnd - 1, this.previousEnd);
    among.push({ severity: 'error', code: 'syntax-error', message, range: before, fixes: [fix] });
  }

  /** Reports the token at hand, unless an earlier failure stopped at it too. */
  unexpected(expected: string): void {
    if (this.failedAt === this.start) return;
    this.failedAt = this.start;
    if (this.kind === 'unclosed-string') {
      const message = `This string is never closed. End it with \`${this.text[0]}\`.`;
      this.error('syntax-error', message, this.here());
    } else {
      this.error(
        'syntax-error',
        `Expected ${expected}, but found ${this.describe()}.`,
        this.here(),
      );
    }
  }

  fail(expected: string): never {
    this.unexpected(expected);
    throw ABANDONED;
  }

  abandon(code: string, message: string, range = this.here()): never {
    this.failedAt = this.start;
    this.error(code, message, range);
    throw ABANDONED;
  }

  /** Whether `parse` reached its end. If not, the reason is among the diagnostics. */
  attempt(parse: () => void): boolean {
    const { depth } = this;
    try {
      parse();
      return true;
    } catch (thrown) {
      if (thrown !== ABANDONED) throw thrown;
      this.depth = depth;
      return false;
    }
  }

  nested(parse: () => void): void {
    if (this.depth >= MAX_NESTING) {
      this.abandon('too-deep', `This is nested more than ${MAX_NESTING} levels deep. Flatten it.`);
    }
    this.depth += 1;
    parse();
    this.depth -= 1;
  }

  /** One item or more, parted by commas. A comma may also stand before `closer`. */
  commaSeparated(closer: string, parseItem: () => void): void {
    do parseItem();
    while (this.accept(',') && !this.at(closer));
  }

  private describe(): string {
    if (this.kind === 'end') return 'the end of the text';
    if (this.kind === 'invalid' && /\p{C}/u.test(this.text)) {
      const point = this.text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
      return `the invisible character U+${point}`;
    }
    const isLong = this.text.length > LONGEST_QUOTED;
    return `\`${isLong ? `${this.text.slice(0, LONGEST_QUOTED)}…` : this.text}\``;
  }
}
