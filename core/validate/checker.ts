import { ELEMENT_KINDS, KIND_LABELS } from '@/core/model';
import type { Diagnostic, Element, ElementKind, Fix, Model, Ref, SourceRange } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';

/** A suggestion costs a pass over all names, so a schema full of unknown ones gets only so many. */
const MAX_SUGGESTIONS = 50;

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

export function listNames(names: readonly string[], conjunction = 'or'): string {
  const shown = names.slice(0, 5).map((name) => `\`${name}\``);
  const last = names.length > 5 ? `${names.length - 5} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(', ')} ${conjunction} ${last}` : (last ?? '');
}

/** The model being checked, and what has been found in it. */
export class Checker {
  constructor(
    readonly model: Model,
    readonly diagnostics: Diagnostic[] = [],
    private readonly severity: Diagnostic['severity'] = 'error',
    private readonly budget = { suggestions: MAX_SUGGESTIONS },
  ) {}

  /** Reports to the same list, with every error as a warning. */
  lenient(): Checker {
    return new Checker(this.model, this.diagnostics, 'warning', this.budget);
  }

  error(code: string, message: string, range: SourceRange, fixes?: Fix[]): undefined {
    this.diagnostics.push({
      severity: this.severity,
      code,
      message,
      range,
      ...(fixes && { fixes }),
    });
  }

  warn(code: string, message: string, range: SourceRange): void {
    this.diagnostics.push({ severity: 'warning', code, message, range });
  }

  undefinedName(ref: Ref, candidates: Iterable<string>, cause = 'is not defined'): undefined {
    const { name, range } = ref;
    const meant = this.budget.suggestions-- > 0 ? closestName(name, candidates) : undefined;
    // A range that is not the name alone, as that of a whole clause, cannot take the fix.
    const isReplaceable = meant && range.end - range.start === name.length;
    const fix = isReplaceable && {
      title: `Change to \`${meant}\``,
      edits: [{ range, text: meant }],
    };
    const message = `\`${name}\` ${cause}.${didYouMean(meant)}`;
    return this.error('undefined-name', message, range, fix ? [fix] : undefined);
  }

  *names(kinds: readonly ElementKind[], more: Iterable<string> = []): Iterable<string> {
    yield* more;
    for (const kind of kinds) yield* this.model.schema.elements[kind].keys();
  }

  find(name: string, kinds: readonly ElementKind[] = ELEMENT_KINDS): Element | undefined {
    for (const kind of kinds) {
      const element = this.model.schema.elements[kind].get(name);
      if (element) return element;
    }
    return undefined;
  }

  /** The element that `ref` names, or undefined once the reason is reported. */
  require(
    ref: Ref,
    kinds: readonly ElementKind[],
    builtIn: readonly string[] = [],
  ): Element | undefined {
    const element = this.find(ref.name, kinds);
    if (element) return element;
    const other = this.find(ref.name);
    if (!other) return this.undefinedName(ref, this.names(kinds, builtIn));
    const labels = kinds.map((kind) => KIND_LABELS[kind]);
    const wanted = [...(builtIn.length > 0 ? ['base type'] : []), ...labels].map(withArticle);
    const message = `\`${ref.name}\` is ${withArticle(KIND_LABELS[other.kind])}, but this place takes ${wanted.join(' or ')}.`;
    return this.error('wrong-kind', message, ref.range);
  }

  /** Reports each name that is given a second time. */
  distinct<Item extends { name: string }>(
    items: readonly Item[],
    rangeOf: (item: Item) => SourceRange,
    owner: string,
  ): void {
    if (items.length < 2) return;
    const seen = new Set<string>();
    for (const item of items) {
      if (seen.has(item.name)) {
        const message = `\`${owner}\` already has \`${item.name}\`. Remove or rename one of the two.`;
        this.error('duplicate-definition', message, rangeOf(item));
      }
      seen.add(item.name);
    }
  }
}
