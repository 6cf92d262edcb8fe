/** All of YAML, by the `yaml` package. */
import { Composer, isAlias, isMap, isScalar, Lexer, Parser } from 'yaml';
import type { CST, Document, ParsedNode, Scalar, YAMLMap } from 'yaml';
import type { Diagnostic, SourceFile } from '@/core/model';
import { YAML_LIMITS } from './limits';
import { emptyScalar } from './nodes';
import type { Span, YamlDocument, YamlEntry, YamlMap, YamlNode, YamlScalar } from './nodes';
import { explainSyntaxError } from './syntax-errors';

/** What is left of a file's allowance for aliases. */
export interface AliasBudget {
  left: number;
}

const COST_OF_A_VALUE = 10;
const TOO_DEEP = `This is nested more than ${YAML_LIMITS.depth} levels deep, which no schema needs.`;

/** Ends the reading of a document that is over a limit. */
class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** The package builds its nodes by recursion, so depth is checked while it is still a stream. */
function* shallowTokens(text: string, base: number): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > YAML_LIMITS.depth + 2) {
      const end = base + parser.offset;
      throw new Refusal('too-deep', TOO_DEEP, { start: end - 1, end });
    }
  }
  yield* parser.end();
}

class TreeBuilder {
  error?: Diagnostic;
  private readonly anchors = new Map<string, { node: YamlNode; size: number; height: number }>();
  private size = 0;
  private deepest = 0;

  constructor(
    readonly file: SourceFile,
    private readonly base: number,
    private readonly budget: AliasBudget,
  ) {}

  fault(code: string, message: string, { start, end }: Span): void {
    const last = this.file.text.length;
    const range = { file: this.file.path, start: Math.min(start, last), end: Math.min(end, last) };
    this.error ??= { severity: 'error', code, message, range };
  }

  spanOf([start, end]: readonly [number, number, ...number[]]): Span {
    const span = { start: this.base + start, end: this.base + end };
    while (span.end > span.start && this.file.text.charCodeAt(span.end - 1) <= 32) span.end -= 1;
    return span;
  }

  node(parsed: ParsedNode, depth: number): YamlNode {
    const span = this.spanOf(parsed.range);
    if (isAlias(parsed)) return this.alias(parsed.source, span, depth);
    if (parsed.tag && !parsed.tag.startsWith('tag:yaml.org,2002:')) {
      this.fault('yaml-syntax', `The tag \`${parsed.tag}\` has no meaning here. Remove it.`, span);
    }
    const { size, deepest } = this;
    this.size += COST_OF_A_VALUE;
    this.deepest = depth;
    let node: YamlNode;
    if (isScalar(parsed)) node = this.scalar(parsed, span);
    else if (isMap(parsed)) node = this.map(parsed as YAMLMap.Parsed, span, depth);
    else {
      const items = parsed.items.map((item) => this.node(item, depth + 1));
      const end = parsed.flow ? span.end : this.endOf(parsed.items.at(-1), items.at(-1), span);
      node = { kind: 'list', items, flow: Boolean(parsed.flow), start: span.start, end };
    }
    if (parsed.anchor) {
      const height = this.deepest - depth;
      this.anchors.set(parsed.anchor, { node, size: this.size - size, height });
    }
    this.deepest = Math.max(deepest, this.deepest);
    return node;
  }

  /** Where a block ends: with its last value as written, which may be an alias. */
  private endOf(
    parsed: ParsedNode | null | undefined,
    node: YamlNode | undefined,
    span: Span,
  ): number {
    return isAlias(parsed) ? this.spanOf(parsed.range).end : (node ?? span).end;
  }

  private scalar(parsed: Scalar.Parsed, span: Span): YamlScalar {
    const text = parsed.source;
    this.size += text.length;
    if (parsed.type === 'PLAIN') return { kind: 'scalar', text, style: 'plain', ...span };
    const isBlock = parsed.type === 'BLOCK_FOLDED' || parsed.type === 'BLOCK_LITERAL';
    return { kind: 'scalar', text, style: isBlock ? 'block' : 'quoted', ...span };
  }

  private alias(name: string, span: Span, depth: number): YamlNode {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      const message = `No anchor \`&${name}\` ends before this in the same document. To mean the text, put it in quotes.`;
      this.fault('undefined-anchor', message, span);
      return emptyScalar(span.start);
    }
    this.size += anchored.size;
    this.deepest = Math.max(this.deepest, depth + anchored.height);
    this.budget.left -= anchored.size;
    if (this.deepest > YAML_LIMITS.depth) throw new Refusal('too-deep', TOO_DEEP, span);
    if (this.budget.left < 0) {
      const message = `The aliases of this file stand for more than ${YAML_LIMITS.aliasExpansion} characters. Share definitions with an interface instead.`;
      throw new Refusal('too-many-aliases', message, span);
    }
    return anchored.node;
  }

  private map(parsed: YAMLMap.Parsed, span: Span, depth: number): YamlMap {
    const entries: YamlEntry[] = [];
    const merged: YamlNode[] = [];
    let end = span.end;
    for (const pair of parsed.items) {
      const key = this.node(pair.key, depth + 1);
      let value = pair.value && this.node(pair.value, depth + 1);
      if (!value || value.start === value.end) {
        value = emptyScalar(key.end + (this.file.text[key.end] === ':' ? 1 : 0));
      }
      if (!parsed.flow) end = this.endOf(pair.value, value, span);
      if (key.kind !== 'scalar') this.fault('yaml-syntax', 'A key must be a name.', key);
      else if (key.text !== '<<' || key.style !== 'plain') entries.push({ key, value });
      else for (const source of value.kind === 'list' ? value.items : [value]) merged.push(source);
    }
    const all = merged.length > 0 ? this.merge(merged, entries) : entries;
    return { kind: 'map', entries: all, flow: Boolean(parsed.flow), start: span.start, end };
  }

  /** A map's own keys win over merged ones, and earlier merged maps over later. */
  private merge(sources: YamlNode[], own: YamlEntry[]): YamlEntry[] {
    const taken = new Set(own.map((entry) => entry.key.text));
    const inherited = sources.flatMap((source) => {
      if (source.kind !== 'map') {
        this.fault('yaml-syntax', '`<<` merges maps only.', source);
        return [];
      }
      const fresh = source.entries.filter((entry) => !taken.has(entry.key.text));
      for (const entry of fresh) taken.add(entry.key.text);
      return fresh;
    });
    return [...inherited, ...own];
  }
}

function buildDocument(parsed: Document.Parsed, builder: TreeBuilder, span: Span): YamlDocument {
  const [error] = parsed.errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
  if (error) {
    const at = builder.spanOf(error.pos);
    builder.fault('yaml-syntax', explainSyntaxError(error, builder.file.text, at.start), at);
  }
  const root = parsed.contents ? builder.node(parsed.contents, 1) : undefined;
  const isEmpty = !root || root.start === root.end;
  return { ...span, root: isEmpty ? undefined : root, error: builder.error };
}

/** Parses a span of a file. A `...` line can part it into several documents. */
export function parseInGeneral(file: SourceFile, span: Span, budget: AliasBudget): YamlDocument[] {
  const text = file.text.slice(span.start, span.end);
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false });
  try {
    return [...composer.compose(shallowTokens(text, span.start), true, text.length)].map((parsed) =>
      buildDocument(parsed, new TreeBuilder(file, span.start, budget), span),
    );
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const range = { file: file.path, start: thrown.span.start, end: thrown.span.end };
    const { code, message } = thrown;
    return [{ ...span, error: { severity: 'error', code, message, range } }];
  }
}
