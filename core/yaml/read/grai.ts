/** grai.build's entities and relations. What the model has no place for is kept as annotations. */
import type { Definition, LinkType, ObjectType, Property } from '@/core/model';
import { GRAI_MAPPINGS } from '../keys/grai';
import type { GRAI_ENTITY, GRAI_RELATION } from '../keys/grai';
import type { YamlEntry } from '../tree/nodes';
import { readAnnotations } from './metadata';
import { isStated, quote } from './reader';
import type { FieldsOf, Reader } from './reader';
import { readLinkType, readObjectType } from './types';

function sourceAnnotations(reader: Reader, source: YamlEntry | undefined): [string, string][] {
  if (!isStated(source)) return [];
  if (source.value.kind === 'scalar') return [['source', source.value.text]];
  return readAnnotations(reader, source).map(([key, value]) => [
    key === 'name' ? 'source' : `source.${key}`,
    value,
  ]);
}

function annotated(definition: Definition, added: [string, string][]): Definition {
  if (added.length === 0) return definition;
  const annotations = { ...definition.metadata.annotations, ...Object.fromEntries(added) };
  return { ...definition, metadata: { ...definition.metadata, annotations } };
}

export function readGraiEntity(
  reader: Reader,
  fields: FieldsOf<typeof GRAI_ENTITY>,
  definition: Definition,
): ObjectType {
  const source = sourceAnnotations(reader, fields.source);
  const type = readObjectType(reader, fields, annotated(definition, source));
  if (type.parent || type.interfaces.length > 0) return type;
  // grai.build allows a key that is not among the properties.
  const declared = new Set(type.properties.map((property) => property.name));
  const implied = type.primaryKey
    .filter(({ name }) => !declared.has(name) && declared.add(name))
    .map(({ name, range }): Property => {
      const message = `The key ${quote(name)} is not among the properties, so it is read as a string.`;
      reader.warn('undeclared-key', message, range);
      const string = { name: 'string', range };
      return {
        name,
        nameRange: range,
        range,
        metadata: {},
        shared: false,
        type: string,
        constraints: {},
      };
    });
  return { ...type, properties: [...implied, ...type.properties] };
}

export function readGraiRelation(
  reader: Reader,
  fields: FieldsOf<typeof GRAI_RELATION>,
  definition: Definition,
): LinkType {
  const annotations = sourceAnnotations(reader, fields.source);
  const mappings = reader.fields(fields.mappings, GRAI_MAPPINGS);
  for (const key of ['from_key', 'to_key'] as const) {
    const name = reader.text(mappings[key]);
    if (name !== undefined) annotations.push([`mappings.${key}`, name]);
  }
  return readLinkType(reader, fields, annotated(definition, annotations));
}
