import type { Cardinality, Literal } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';
import { ANNOTATION_NAMES, isOneOf } from '../keywords';
import { NONE } from '../syntax';
import type { Annotation, AnnotationName } from '../syntax';
import { replacement } from './cursor';
import type { Cursor } from './cursor';
import { parseLiteral, parsePattern, parseString } from './literals';

/** The grammar has these, but TypeDB does not implement them. */
const UNSUPPORTED = new Set(['cascade', 'subkey']);

function parseCount(cursor: Cursor): number {
  if (!/^\d+$/.test(cursor.text)) cursor.fail('a whole number');
  return Math.min(Number(cursor.take().name), Number.MAX_SAFE_INTEGER);
}

export function parseCardinality(cursor: Cursor): Cardinality {
  const min = parseCount(cursor);
  if (!cursor.accept('..')) return { min, max: min };
  return { min, max: cursor.is('number') ? parseCount(cursor) : null };
}

function parseValues(cursor: Cursor): Literal[] {
  const values: Literal[] = [];
  cursor.commaSeparated(')', () => values.push(parseLiteral(cursor)));
  return values;
}

const ARGUMENTS: Partial<Record<AnnotationName, (cursor: Cursor) => Partial<Annotation>>> = {
  card: (cursor) => ({ cardinality: parseCardinality(cursor) }),
  doc: (cursor) => ({ values: [parseString(cursor)] }),
  regex: (cursor) => ({ values: [parsePattern(cursor)] }),
  values: (cursor) => ({ values: parseValues(cursor) }),
  meta: (cursor) => {
    const key = parseString(cursor);
    cursor.expect(',');
    return { values: [key, parseString(cursor)] };
  },
  range: (cursor) => {
    const min = cursor.at('..') ? undefined : parseLiteral(cursor);
    cursor.expect('..');
    return { min, max: min && cursor.at(')') ? undefined : parseLiteral(cursor) };
  },
};

/** Undefined, and reported, when TypeDB has no such annotation. */
export function parseAnnotationName(cursor: Cursor): AnnotationName | undefined {
  const { name: written, range } = cursor.take();
  const name = written.slice(1);
  if (isOneOf(ANNOTATION_NAMES, name)) return name;
  if (UNSUPPORTED.has(name)) {
    cursor.error('unsupported', `TypeDB does not implement \`${written}\`. Remove it.`, range);
    return undefined;
  }
  const near = closestName(name, ANNOTATION_NAMES);
  const meant = near && `@${near}`;
  const message = `\`${written}\` is not an annotation.${didYouMean(meant)}`;
  cursor.error('unknown-annotation', message, range, meant ? replacement(range, meant) : undefined);
  return undefined;
}

function skipArguments(cursor: Cursor): void {
  if (!cursor.accept('(')) return;
  while (!cursor.is('end') && !cursor.at(';') && !cursor.accept(')')) cursor.advance();
}

function parseAnnotation(cursor: Cursor): Annotation | undefined {
  const { start } = cursor;
  const name = parseAnnotationName(cursor);
  const parseArguments = name && ARGUMENTS[name];
  if (name && parseArguments) {
    cursor.expect('(');
    const given = parseArguments(cursor);
    cursor.expect(')');
    return { name, range: cursor.since(start), values: NONE, ...given };
  }
  const hasArguments = cursor.at('(');
  skipArguments(cursor);
  if (!name) return undefined;
  const range = cursor.since(start);
  if (hasArguments) {
    const message = `\`@${name}\` takes no arguments.`;
    cursor.error('syntax-error', message, range, replacement(range, `@${name}`));
  }
  return { name, range, values: NONE };
}

export function parseAnnotations(cursor: Cursor): readonly Annotation[] {
  if (!cursor.is('annotation')) return NONE;
  const annotations: Annotation[] = [];
  while (cursor.is('annotation')) {
    const annotation = parseAnnotation(cursor);
    if (annotation) annotations.push(annotation);
  }
  return annotations.slice();
}
