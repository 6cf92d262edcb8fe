/** The constants of a schema, and its description for programs that work on any type. */
import type { Cardinality } from '@/core/model';
import type { Globals, Identifiers, Scope } from '../names';
import type { Described, Enumeration, Field, Outline, Role, Type } from '../outline';
import { indent, quote, quoteAll } from '../text';
import { alignRows, comment, goWords } from './syntax';

function constants(type: string, items: Described[], identifier: Identifiers): string[] {
  if (items.length === 0) return [];
  const rows = items.map(({ name }) => ({
    comment: [],
    cells: [identifier(name), type, `= ${quote(name)}`],
  }));
  return [`// The values of ${type}.`, 'const (', ...alignRows(rows), ')'];
}

function enumerationBlocks(scope: Scope, name: string, enumeration: Enumeration): string[][] {
  const values = enumeration.values.map((value) => ({ name: value }));
  const identifier = scope.claimAll(values, (value) => name + (goWords(value) || 'Value'));
  return [[...comment(enumeration), `type ${name} string`], constants(name, values, identifier)];
}

function strings(label: string, items: readonly string[] = []): string | false {
  return items.length > 0 && `${label}: []string{${quoteAll(items)}}`;
}

function annotationsOf({ annotations }: Field | Type): string | false {
  const entries = annotations.map(([key, value]) => `${quote(key)}: ${quote(value)}`);
  return entries.length > 0 && `Annotations: map[string]string{${entries.join(', ')}}`;
}

function bounds({ min, max }: Cardinality): string {
  return `Min: ${min}, Max: ${max ?? -1}`;
}

function literal(parts: (string | false)[]): string {
  return `{${parts.filter(Boolean).join(', ')}},`;
}

function propertyInfo(field: Field): string {
  return literal([
    `Name: ${quote(field.name)}, Base: ${quote(field.base)}`,
    bounds(field.cardinality),
    field.unique && 'Unique: true',
    strings('Values', field.domain.values),
    annotationsOf(field),
  ]);
}

function roleInfo({ name, cardinality, players }: Role): string {
  return literal([`Name: ${quote(name)}`, bounds(cardinality), strings('Players', players)]);
}

function typeInfo(type: Type, constant: Identifiers): string[] {
  const keys = type.keys.map((key) => `{${quoteAll(key)}}`);
  const facts = [
    `Link: ${type.kind === 'link'}`,
    `Abstract: ${type.abstract}`,
    type.ancestors.length > 0 && `Parents: []TypeName{${type.ancestors.map(constant).join(', ')}}`,
    strings('Interfaces', type.interfaces),
    keys.length > 0 && `Keys: [][]string{${keys.join(', ')}}`,
    annotationsOf(type),
  ];
  const list = (head: string, items: string[]): string[] =>
    items.length > 0 ? [`${head}{`, ...indent(items, '\t'), '},'] : [];
  return list(`${constant(type.name)}: `, [
    `${facts.filter(Boolean).join(', ')},`,
    ...list('Properties: []PropertyInfo', type.fields.map(propertyInfo)),
    ...list('Roles: []RoleInfo', type.roles.map(roleInfo)),
  ]);
}

export function registryBlocks(scope: Scope, names: Globals, outline: Outline): string[][] {
  const typeConstant = scope.claimAll(outline.types, (name) => `Type${goWords(name)}`);
  const actionConstant = scope.claimAll(outline.actions, (name) => `Action${goWords(name)}`);
  const entries = outline.types.flatMap((type) => typeInfo(type, typeConstant));
  return [
    constants('TypeName', outline.types, typeConstant),
    constants('ActionName', outline.actions, actionConstant),
    ...outline.enumerations.flatMap((one) =>
      enumerationBlocks(scope, names.enumeration(one.name), one),
    ),
    [
      '// TypeRegistry describes every type, abstract ones included.',
      'var TypeRegistry = map[TypeName]TypeInfo{',
      ...indent(entries, '\t'),
      '}',
    ],
  ];
}
