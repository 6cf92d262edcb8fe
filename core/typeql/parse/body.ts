import type { Fact, Pattern, Ref, TypeqlText, Usage } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';
import { tokenize } from '../lexer';
import { withLineFeeds } from '../strings';
import { replacement } from './cursor';
import type { Cursor } from './cursor';

/** Each costs a pass over all variables. */
const MAX_SUGGESTIONS = 20;

function emptyPattern(): Pattern {
  return { facts: [], nested: [] };
}

/** Collects what the body of a function, rule or query mentions and demands. */
export class Body {
  readonly uses: Usage[] = [];
  readonly root = emptyPattern();
  /** Where facts go at present. */
  pattern = this.root;
  private readonly types = new Map<string, string>();
  private readonly unscoped: { usage: Usage; variable: string }[] = [];
  private variables = new Map<string, string>();
  private serial = 0;
  /** The parameters that nothing has mentioned yet, by identity. */
  readonly unused = new Map<string, Ref>();
  readonly calls: Extract<Fact, { is: 'call' }>[] = [];

  constructor(readonly cursor: Cursor) {}

  /** A variable's identity, which differs from an earlier one of its name that went out of scope. */
  identify(name: string): string {
    const known = name === '$_' ? undefined : this.variables.get(name);
    const identity = known ?? `${name}#${this.serial++}`;
    this.variables.set(name, identity);
    return identity;
  }

  variable(): string {
    if (!this.cursor.is('variable')) this.cursor.fail('a variable');
    const identity = this.identify(this.cursor.take().name);
    this.unused.delete(identity);
    return identity;
  }

  parameter(): string {
    const { cursor } = this;
    const ref = { name: cursor.text, range: cursor.here() };
    if (this.variables.has(ref.name)) {
      cursor.error(
        'duplicate-definition',
        `\`${ref.name}\` is already a parameter. Rename one.`,
        ref.range,
      );
    }
    const identity = this.variable();
    this.unused.set(identity, ref);
    return identity;
  }

  /** A variable that an earlier part must have bound. */
  boundVariable(): Ref {
    const { cursor } = this;
    const [name, range] = [cursor.text, cursor.here()];
    if (cursor.is('variable') && !this.variables.has(name)) {
      const suggests = cursor.diagnostics.length < MAX_SUGGESTIONS;
      const meant = suggests ? closestName(name, this.variables.keys()) : undefined;
      const message = `Nothing before this gives \`${name}\` a value.${didYouMean(meant)}`;
      cursor.error(
        'unbound-variable',
        message,
        range,
        meant ? replacement(range, meant) : undefined,
      );
    }
    this.variable();
    return { name, range };
  }

  /** Marks the calls from the `first` on as needing all of their answers. */
  exhaustCalls(first = 0): void {
    for (const call of this.calls.slice(first)) call.exhaustive = true;
  }

  /** After `select` and `reduce`, the other names are free again. */
  keepOnly(names: string[]): void {
    this.variables = new Map(names.map((name) => [name, this.identify(name)]));
  }

  /** `owner` is the variable whose type, once known, is the usage's scope. */
  use(ref: Ref, of: Usage['of'], owner?: string): Usage {
    const usage: Usage = { ...ref, of };
    this.uses.push(usage);
    if (owner) this.unscoped.push({ usage, variable: owner });
    return usage;
  }

  demand(fact: Fact): void {
    this.pattern.facts.push(fact);
    if (fact.is === 'call') this.calls.push(fact);
    if (fact.is !== 'isa') return;
    const known = this.types.get(fact.variable) ?? fact.type.name;
    // A variable with several types, as in the branches of an `or`, gives no scope.
    this.types.set(fact.variable, known === fact.type.name ? known : '');
  }

  /** Parses a block whose facts hold in addition to those around it. */
  block(parse: () => void): void {
    const outer = this.pattern;
    this.pattern = emptyPattern();
    outer.nested.push(this.pattern);
    this.cursor.nested(parse);
    this.pattern = outer;
  }

  /** A block with variables of its own. */
  subquery(parse: () => void): void {
    const { variables } = this;
    this.variables = new Map(variables);
    this.block(parse);
    this.variables = variables;
  }

  /** The text from `start` to the last token read; `normalised` covers it from `bodyStart`. */
  finish(start: number, bodyStart: number, complete: boolean): TypeqlText {
    const { source, previousEnd } = this.cursor;
    for (const { usage, variable } of this.unscoped) {
      const scope = this.types.get(variable);
      if (scope) usage.scope ??= scope;
    }
    const tokens = tokenize(withLineFeeds(source.slice(bodyStart, previousEnd)));
    return {
      text: withLineFeeds(source.slice(start, previousEnd)),
      normalised: tokens.flatMap(({ kind, text }) => (kind === 'comment' ? [] : text)).join(' '),
      uses: this.uses,
      pattern: complete ? this.root : undefined,
      range: this.cursor.since(start),
    };
  }
}
