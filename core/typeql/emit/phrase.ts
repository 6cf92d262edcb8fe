import { formatCardinality, OPTIONAL, sameCardinality, UNBOUNDED } from '@/core/model';
import type { Backfill, Cardinality, Definition, Metadata } from '@/core/model';
import { META_KEYS } from '../directive-keys';
import type { DirectiveName } from '../directive-keys';
import { printString } from '../strings';

const NEEDS_QUOTES = /^$|^[\s"]|\s$|[\p{Cc}\p{Cs}\u2028\u2029]/u;

/** The head of a statement or one clause, with its annotations and the comments above it. */
export class Phrase {
  readonly annotations: string[] = [];
  readonly comments: string[] = [];

  constructor(readonly words: string) {}

  /** Adds `@name` or `@name(argument)`. False and undefined add nothing. */
  annotate(name: string, argument: string | boolean | undefined): this {
    if (argument === true) this.annotations.push(`@${name}`);
    else if (typeof argument === 'string') this.annotations.push(`@${name}(${argument})`);
    return this;
  }

  /** Adds `# @key` or `# @key value`. False and undefined add nothing. */
  comment(key: DirectiveName, value: string | boolean | undefined): this {
    if (value === true) this.comments.push(`# @${key}`);
    else if (typeof value === 'string') {
      this.comments.push(`# @${key} ${NEEDS_QUOTES.test(value) ? JSON.stringify(value) : value}`);
    }
    return this;
  }

  /** The default is left out, unless `always`. */
  count(cardinality: Cardinality | undefined, isList: boolean, always = false): this {
    const implied = isList ? UNBOUNDED : OPTIONAL;
    const stated = cardinality ?? implied;
    return this.annotate(
      'card',
      (always || !sameCardinality(stated, implied)) && formatCardinality(stated),
    );
  }

  /** Metadata, with `@doc` and `@meta` for what they can say, unless the place takes `commentsOnly`. */
  describe(metadata: Metadata = {}, commentsOnly = false): this {
    const { description, skos, annotations = {} } = metadata;
    this.comment('display_name', metadata.displayName);
    if (commentsOnly) this.comment('description', description);
    else this.annotate('doc', description !== undefined && printString(description));
    this.comment('steward', metadata.steward).comment('sensitivity', metadata.sensitivity);
    this.comment('status', metadata.deprecated && 'deprecated').comment('sunset', metadata.sunset);
    this.comment('concept', skos?.concept).comment('scheme', skos?.scheme);
    for (const iri of skos?.exactMatch ?? []) this.comment('exact_match', iri);
    for (const iri of skos?.closeMatch ?? []) this.comment('close_match', iri);
    for (const [key, value] of Object.entries(annotations)) {
      const pair = `${printString(key)}, ${printString(value)}`;
      if (commentsOnly || META_KEYS.has(key)) this.comment('annotation', `[${pair}]`);
      else this.annotate('meta', pair);
    }
    return this;
  }

  /** Its name where the label is another, its former name, and its metadata. */
  define({ name, renamedFrom, metadata }: Definition, label: string, commentsOnly = false): this {
    this.comment('name', name !== label && name).comment('renamed_from', renamedFrom?.name);
    return this.describe(metadata, commentsOnly);
  }

  backfill(property: Backfill): this {
    this.comment('default', property.default?.text);
    for (const { from, to } of property.valueMap ?? []) {
      this.comment('value_map', `[${printString(from.text)}, ${printString(to.text)}]`);
    }
    return this;
  }

  toString(): string {
    return [this.words, ...this.annotations].join(' ');
  }
}
