/** The types of one schema. Members keep their names, in quotes where need be. */
import type { BaseType } from '@/core/model';
import { isOrdered } from '@/core/objects';
import { claimGlobals, pascalCase, Scope } from '../names';
import type { Globals } from '../names';
import { mustBeGiven } from '../outline';
import type { Action, Described, Field, Outline, Pin, Type } from '../outline';
import { docLines, fileOf, indent, noticeOf, quote, quoteAll } from '../text';

const RESERVED = new Set(['EomClient', 'EomError', 'EomObjects', 'EomActions', 'Object']);

const BASES: Record<BaseType, string> = {
  string: 'string',
  integer: 'eom.Integer',
  double: 'number',
  decimal: 'string',
  boolean: 'boolean',
  date: 'string',
  datetime: 'string',
  datetime_tz: 'string',
  duration: 'string',
  json: 'eom.Json',
  geo_point: 'eom.GeoPoint',
};

function doc(item: Described): string[] {
  const lines = docLines(item, '@deprecated').map((line) => line.replaceAll('*/', '*\\/'));
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

function member(item: Described, type: string, isOptional = false): string[] {
  const key = /^[A-Za-z_]\w*$/.test(item.name) ? item.name : quote(item.name);
  return [...doc(item), `${key}${isOptional ? '?' : ''}: ${type};`];
}

function declare(head: string, members: string[][], about?: Described): string[] {
  const body = indent(members.flat(), '  ');
  const lines = body.length > 0 ? [`export ${head} {`, ...body, '}'] : [`export ${head} {}`];
  return [...(about ? doc(about) : []), ...lines];
}

function union(options: string[]): string {
  return options.join(' | ') || 'never';
}

function itemType(names: Globals, { base, domain, enumeration, struct }: Field): string {
  if (enumeration) return names.enumeration(enumeration);
  if (struct) return names.struct(struct);
  const isSmall = [domain.min, domain.max].every((bound) => Number.isSafeInteger(Number(bound)));
  return base === 'integer' && isSmall ? 'number' : BASES[base];
}

function fieldType(names: Globals, field: Field): string {
  return itemType(names, field) + (field.many ? '[]' : '');
}

function filterType(names: Globals, field: Field): string {
  const value = field.base === 'decimal' ? 'string | number' : itemType(names, field);
  if (field.base === 'string') return `eom.TextFilter<${value}>`;
  return `eom.${isOrdered(field.base) ? 'RangeFilter' : 'Filter'}<${value}>`;
}

function readable(names: Globals, fields: Field[]): string[][] {
  return fields.map((field) => member(field, fieldType(names, field), !field.certain));
}

function typeBlocks(names: Globals, type: Type, links: Set<string>): string[][] {
  const name = names.type(type.name);
  const head = `interface ${name} extends eom.Instance<${quote(type.name)}, ${name}Properties>`;
  const properties = declare(`interface ${name}Properties`, readable(names, type.fields));
  const anyOf = (players: string[]): string =>
    union(
      players.map((player) =>
        links.has(player) ? `eom.Player<${names.family(player)}>` : names.family(player),
      ),
    );
  if (type.kind === 'link') {
    const roles = type.roles.map((role) =>
      member(
        role,
        role.players.length > 1 ? `(${anyOf(role.players)})[]` : `${anyOf(role.players)}[]`,
      ),
    );
    const link = declare(head, [[`players: ${name}Players;`]], type);
    return [link, properties, declare(`interface ${name}Players`, roles)];
  }
  const filters = type.fields.map((field) => member(field, filterType(names, field), true));
  const traversals = type.traversals.map(({ link, roles, ends }) => {
    const parts = [
      `link: ${names.family(link)}`,
      `role: ${quoteAll(roles, ' | ')}`,
      `ends: ${anyOf(ends)}`,
      `players: ${names.type(link)}Players`,
    ];
    return member({ name: link }, `{ ${parts.join('; ')} }`);
  });
  return [
    declare(head, [], type),
    properties,
    declare(`interface ${name}Where`, filters),
    declare(`interface ${name}Links`, traversals),
  ];
}

function parametersBlock(names: Globals, { name, parameters }: Action): string[] {
  const members = parameters.map((field) => {
    const type = fieldType(names, field) + (field.required ? '' : ' | null');
    return member(field, type, !mustBeGiven(field));
  });
  return declare(`interface ${names.parameters(name)}`, members);
}

function clientBlocks(names: Globals, { types, actions }: Outline): string[][] {
  const objectTypes = types.filter(({ kind }) => kind === 'object');
  const sets = objectTypes.map((type) => {
    const name = names.type(type.name);
    return member(type, `eom.ObjectSet<${names.family(type.name)}, ${name}Where, ${name}Links>`);
  });
  const invokers = actions.map((action) =>
    member(action, `eom.Action<${names.family(action.target)}, ${names.parameters(action.name)}>`),
  );
  const list = (items: Described[]): string => `[${quoteAll(items.map(({ name }) => name))}]`;
  const constructor = [
    'constructor(options: eom.ClientOptions) {',
    `  const types: string[] = ${list(objectTypes)};`,
    `  const actions: string[] = ${list(actions)};`,
    '  super(new eom.Connection(options, SPACE, SCHEMA_VERSION), types, actions);',
    '}',
  ];
  return [
    declare('interface EomObjects', sets),
    declare('interface EomActions', invokers),
    declare('class EomClient extends eom.Client<EomObjects, EomActions>', [constructor]),
  ];
}

export function ontologyFile(outline: Outline, pin: Pin): string {
  const scope = new Scope((name) => RESERVED.has(name));
  const names = claimGlobals(scope, outline, pascalCase, [
    'Properties',
    'Where',
    'Links',
    'Players',
  ]);
  const links = new Set(
    outline.types.filter(({ kind }) => kind === 'link').map(({ name }) => name),
  );
  const alias = (item: Described, name: string, options: string[]): string[] => [
    ...doc(item),
    `export type ${name} = ${union(options)};`,
  ];
  return fileOf([
    [`// ${noticeOf(pin)}`, 'import * as eom from "./client.js";'],
    ['export * from "./client.js";'],
    [
      `export const SPACE: string = ${quote(pin.space)};`,
      `export const SCHEMA_VERSION: string = ${quote(pin.version)};`,
      `export const SCHEMA_HASH: string = ${quote(pin.hash)};`,
    ],
    ...outline.enumerations.map((one) =>
      alias(one, names.enumeration(one.name), one.values.map(quote)),
    ),
    ...outline.structs.map((one) =>
      declare(`interface ${names.struct(one.name)}`, readable(names, one.fields), one),
    ),
    ...outline.types.flatMap((type) => typeBlocks(names, type, links)),
    ...outline.families.map((one) =>
      alias(one, names.family(one.name), one.members.map(names.type)),
    ),
    ...outline.actions.map((action) => parametersBlock(names, action)),
    ...clientBlocks(names, outline),
  ]);
}
