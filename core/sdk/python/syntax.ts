import type { BaseType } from '@/core/model';
import { claimGlobals, pascalCase, Scope, snakeCase } from '../names';
import type { Globals, Identifiers } from '../names';
import type { Described, Field, Outline } from '../outline';
import { docLines, indent, quoteAll } from '../text';

export const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(
    /\s+/,
  ),
);

/** Inside a class, a member of one of these names would hide what the lines after it use. */
const BUILT_IN = new Set(['bool', 'float', 'int', 'list', 'property', 'self', 'str']);

export const RUNTIME_EXPORTS = {
  client: ['EomError', 'VersionWarning'],
  values: ['GeoPoint', 'Invocation', 'MissingValue'],
};
const GLOBAL = new Set([
  'EomClient',
  'EomObjects',
  'EomActions',
  ...Object.values(RUNTIME_EXPORTS).flat(),
]);

/** The annotation of a value, and the function that reads it from JSON. */
const BASES: Record<BaseType, [type: string, reader: string]> = {
  string: ['str', 'str'],
  integer: ['int', 'int'],
  double: ['float', 'float'],
  decimal: ['_decimal.Decimal', '_decimal.Decimal'],
  boolean: ['bool', 'bool'],
  date: ['_datetime.date', '_datetime.date.fromisoformat'],
  datetime: ['_datetime.datetime', '_values.read_datetime'],
  datetime_tz: ['_datetime.datetime', '_values.read_datetime'],
  duration: ['str', 'str'],
  json: ['_typing.Any', '_values.read_as_is'],
  geo_point: ['_values.GeoPoint', '_values.read_point'],
};

export interface Names extends Globals {
  /** Attributes or arguments, which also avoid `reserved`. */
  members(items: Described[], reserved?: string[]): Identifiers;
}

export function namesFor(outline: Outline): Names {
  const scope = new Scope((name) => KEYWORDS.has(name) || GLOBAL.has(name));
  return {
    ...claimGlobals(scope, outline, pascalCase, ['Properties', 'Where', 'Objects', 'Players']),
    // In a script without case, a member can be spelt as a class is.
    members: (items, reserved = []) =>
      new Scope(
        (name) => scope.has(name) || BUILT_IN.has(name) || reserved.includes(name),
      ).claimAll(items, snakeCase),
  };
}

export function valueOf(names: Names, field: Field): [type: string, reader: string] {
  if (field.enumeration) return [names.enumeration(field.enumeration), '_values.read_as_is'];
  if (field.struct) return [names.struct(field.struct), names.struct(field.struct)];
  return BASES[field.base];
}

export function literal(values: readonly string[]): string {
  return values.length > 0 ? `_typing.Literal[${quoteAll(values)}]` : '_typing.Never';
}

export function union(types: string[]): string {
  return types.join(' | ') || '_typing.Never';
}

export function docstring(item: Described): string[] {
  const lines = docLines(item, 'Deprecated.').map((line) => line.replace(/[\\"]/g, '\\$&'));
  if (lines.length <= 1) return lines.map((line) => `"""${line}"""`);
  return [`"""${lines[0]}`, ...lines.slice(1), '"""'];
}

/** A `class` or `def`, with an empty line between the parts of its body. */
export function block(head: string, parts: string[][]): string[] {
  const filled = parts.filter((part) => part.length > 0);
  const body = filled.flatMap((part, index) => (index > 0 ? ['', ...part] : part));
  return [`${head}:`, ...indent(body.length > 0 ? body : ['pass'], '    ')];
}

export function method(
  name: string,
  parameters: string[],
  result: string,
  body: string[],
): string[] {
  const all = ['self', ...parameters];
  const line = `def ${name}(${all.join(', ')}) -> ${result}`;
  if (line.length < 96) return block(line, [body]);
  const listed = all.map((parameter) => `    ${parameter},`);
  return [`def ${name}(`, ...listed, ...block(`) -> ${result}`, [body])];
}
