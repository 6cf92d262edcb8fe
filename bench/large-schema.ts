/** One synthetic schema, before and after twenty edits, in TypeQL, YAML and GraphQL. */
import type { SourceFile } from '@/core/model';

export const EDIT_COUNT = 20;

const PROPERTIES_PER_TYPE = 10;
const LINKS_PER_TYPE = 2;

const GRAPHQL_SCALARS = { string: 'String', integer: 'Int', double: 'Float', boolean: 'Boolean' };
type Base = keyof typeof GRAPHQL_SCALARS;
const BASES = Object.keys(GRAPHQL_SCALARS) as Base[];

interface Type {
  name: string;
  properties: { name: string; base: Base; required: boolean }[];
  links: { name: string; to: string }[];
}

/** Every property has a name of its own, which is the costly case for TypeQL. */
export function largeSchema(typeCount: number): Type[] {
  return Array.from({ length: typeCount }, (_, type) => ({
    name: `type_${type}`,
    properties: Array.from({ length: PROPERTIES_PER_TYPE }, (_, index) => ({
      name: `property_${type}_${index}`,
      base: BASES[index % BASES.length]!,
      required: index === 0,
    })),
    links: Array.from({ length: LINKS_PER_TYPE }, (_, index) => ({
      name: `link_${type}_${index}`,
      to: `type_${(type * 7 + index + 1) % typeCount}`,
    })),
  }));
}

const EDITS: ((type: Type) => void)[] = [
  ({ name, properties }) =>
    properties.push({ name: `${name}_new`, base: 'string', required: false }),
  ({ properties }) => properties.pop(),
  ({ properties }) => (properties[1]!.base = 'string'),
  ({ properties }) => (properties[2]!.required = true),
];

export function edited(schema: Type[]): Type[] {
  const copy = structuredClone(schema);
  for (let index = 0; index < EDIT_COUNT; index++) {
    EDITS[index % EDITS.length]!(copy[Math.floor((index * copy.length) / EDIT_COUNT)]!);
  }
  return copy;
}

export function asTypeql(schema: Type[]): SourceFile[] {
  const statements = schema.flatMap(({ name, properties, links }) => [
    ...properties.map((property) => `attribute ${property.name}, value ${property.base};`),
    `entity ${name},`,
    properties.map((one) => `  owns ${one.name}${one.required ? ' @card(1)' : ''}`).join(',\n') +
      ';',
    ...links.flatMap((link) => [
      `relation ${link.name}, relates source @card(1), relates target @card(1);`,
      `${name} plays ${link.name}:source;`,
      `${link.to} plays ${link.name}:target;`,
    ]),
  ]);
  return [{ path: 'schema.tql', text: `define\n${statements.join('\n')}\n` }];
}

export function asYaml(schema: Type[]): SourceFile[] {
  return schema.map(({ name, properties, links }) => {
    const lines = [
      `object_type: ${name}`,
      'properties:',
      ...properties.map(({ name, base, required }) =>
        required ? `  ${name}: { type: ${base}, required: true }` : `  ${name}: ${base}`,
      ),
      ...links.flatMap((link) => [
        '---',
        `link_type: ${link.name}`,
        `from: ${name}`,
        `to: ${link.to}`,
      ]),
    ];
    return { path: `${name}.yaml`, text: `${lines.join('\n')}\n` };
  });
}

export function asGraphql(schema: Type[]): SourceFile[] {
  const lines = schema.flatMap(({ name, properties, links }) => [
    `type ${name} {`,
    ...properties.map(
      (one) => `  ${one.name}: ${GRAPHQL_SCALARS[one.base]}${one.required ? '!' : ''}`,
    ),
    ...links.map((link) => `  ${link.name}: [${link.to}]`),
    '}',
  ]);
  return [{ path: 'schema.graphql', text: `type Query { root: type_0 }\n${lines.join('\n')}\n` }];
}
