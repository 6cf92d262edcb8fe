import type { Literal, Ref } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';
import { DIRECTIVE_KEYS, META_KEYS } from '../directive-keys';
import type { DirectiveName, Subject } from '../directive-keys';
import { ANNOTATION_NAMES, isOneOf } from '../keywords';
import { replacement } from '../parse/cursor';
import { NONE } from '../syntax';
import type { Directive } from '../syntax';
import { findAnnotation } from './annotations';
import type { Described, Drafts } from './drafts';

export type Reporter = Pick<Drafts, 'error' | 'warn'>;

/** Shorter words are too easily near a key by chance, as `@note` is near `@name`. */
const SHORTEST_MISSPELLING = 6;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A value in double quotes is a JSON string, which can hold line breaks and edge spaces. */
function unquote(value: Literal): Literal {
  const text = value.text.startsWith('"') ? parseJson(value.text) : undefined;
  return typeof text === 'string' ? { text, range: value.range } : value;
}

/** The `# @key value` comments of one thing, with the `@meta` annotations that say the same. */
export class Comments {
  private readonly values = new Map<string, Literal[]>();

  constructor(
    private readonly reporter: Reporter,
    { annotations, directives }: Described,
    subject: Subject,
  ) {
    for (const directive of directives) this.add(directive, subject);
    for (const { name, values } of annotations) {
      const [key, value] = name === 'meta' ? values : [];
      if (key && value && META_KEYS.has(key.text) && !this.values.has(key.text)) {
        this.values.set(key.text, [value]);
      }
    }
  }

  all(key: DirectiveName): readonly Literal[] {
    return this.values.get(key) ?? NONE;
  }

  one(key: DirectiveName): Literal | undefined {
    return this.values.get(key)?.[0];
  }

  /** A value that may not be empty. */
  ref(key: DirectiveName): Ref | undefined {
    const value = this.one(key);
    if (value?.text === '') this.refuse(key, value, 'a value');
    return value?.text ? { name: value.text, range: value.range } : undefined;
  }

  /** Names parted by commas or spaces, each with its own range. */
  refs(key: DirectiveName): Ref[] {
    return this.all(key).flatMap(({ text, range }) =>
      Array.from(text.matchAll(/[^\s,[\]]+/g), ({ 0: name, index }) => {
        const start = range.start + index;
        return { name, range: { file: range.file, start, end: start + name.length } };
      }),
    );
  }

  pairs(key: DirectiveName): [Literal, Literal][] {
    return this.all(key).flatMap((value): [Literal, Literal][] => {
      const pair = parseJson(value.text);
      const [first, second] = Array.isArray(pair) && pair.length === 2 ? (pair as unknown[]) : [];
      if (typeof first === 'string' && typeof second === 'string') {
        return [
          [
            { ...value, text: first },
            { ...value, text: second },
          ],
        ];
      }
      this.refuse(key, value, 'two strings, such as `["a", "b"]`');
      return [];
    });
  }

  /** A value from `@meta` is valid TypeQL whatever it is, so there a mistake is a warning. */
  refuse(
    key: DirectiveName,
    { text, type, range }: Literal,
    wanted: string,
    choices: readonly string[] = [],
  ): void {
    const meant = closestName(text, choices);
    const message = `\`${key}\` takes ${wanted}.${didYouMean(meant)}`;
    if (type) this.reporter.warn('invalid-value', message, range);
    else
      this.reporter.error(
        'invalid-value',
        message,
        range,
        meant ? replacement(range, meant) : undefined,
      );
  }

  private add({ key, value, range }: Directive, subject: Subject): void {
    const name = key.name.toLowerCase().replaceAll('-', '_');
    const known = DIRECTIVE_KEYS.get(name);
    if (!known) return this.checkSpelling(key);
    const earlier = this.values.get(name);
    const given = unquote(value);
    if (known.on && !known.on.includes(subject)) {
      const places = known.on.map((place) => `\`${place}\``).join(' or ');
      this.reporter.error('misplaced-comment', `\`@${name}\` goes above ${places}.`, range);
    } else if (!earlier) this.values.set(name, [given]);
    else if (known.repeats) earlier.push(given);
    else if (earlier[0]?.text !== given.text) {
      this.reporter.error('duplicate-key', `\`@${name}\` is given twice. Keep one.`, range);
    }
  }

  /** Other comments that start with `@` are the author's own, such as `# @author`. */
  private checkSpelling({ name, range }: Ref): void {
    if (name.length < SHORTEST_MISSPELLING || isOneOf(ANNOTATION_NAMES, name)) return;
    const meant = closestName(name, DIRECTIVE_KEYS.keys());
    if (!meant) return;
    const message = `\`@${name}\` is not a key.${didYouMean(`@${meant}`)}`;
    this.reporter.error('unknown-key', message, range, replacement(range, meant));
  }
}

/** Undefined for the many things that have neither comments nor `@meta`. */
export function commentsOf(
  reporter: Reporter,
  described: Described,
  subject: Subject,
): Comments | undefined {
  const hasAny = described.directives.length > 0 || findAnnotation(described, 'meta') !== undefined;
  return hasAny ? new Comments(reporter, described, subject) : undefined;
}
