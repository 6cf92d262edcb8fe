import { allTypes, findType, resolveProperty, subtypesOf } from '@/core/model';
import type { ActionType, EffectiveType, Model } from '@/core/model';
import { sha256 } from '@/core/text';
import { annotationsOf, describe, FieldReader } from './fields';
import { byName } from './names';
import type { Action, Family, Field, Outline, Type } from './outline';
import { traversalFinder } from './traversals';

function readType(type: EffectiveType, reader: FieldReader): Omit<Type, 'traversals'> {
  const isSensitive = reader.mayBeMasked(type.metadata);
  const roles = type.kind === 'linkType' ? [...type.roles.values()] : [];
  return {
    ...describe(type.name, type.metadata),
    kind: type.kind === 'linkType' ? 'link' : 'object',
    abstract: type.abstract,
    ancestors: type.ancestors,
    interfaces: type.interfaces,
    keys: type.keys,
    fields: [...type.properties.values()]
      .filter((property) => !property.abstract)
      .map((property) => reader.property(property))
      .map((field) => (isSensitive ? { ...field, certain: false } : field)),
    roles: roles.map(({ name, declaration, cardinality, players }) => ({
      ...describe(name, declaration.metadata),
      cardinality,
      players: players.map((player) => player.name).sort(),
    })),
    annotations: annotationsOf(type.metadata),
  };
}

function readAction(model: Model, action: ActionType, reader: FieldReader): Action {
  const parameters = action.parameters.map((declaration): Field => {
    const field = reader.property(resolveProperty(model, declaration, action.name));
    const type = declaration.type?.name ?? '';
    if (!findType(model, type) && !model.interfaces.has(type)) return field;
    return { ...field, base: 'string', domain: { base: 'string', patterns: [] }, refersTo: type };
  });
  return { ...describe(action.name, action.metadata), target: action.target.name, parameters };
}

function readFamilies(model: Model): Family[] {
  const parents = allTypes(model).filter(({ children }) => children.length > 0);
  return [...parents, ...model.schema.elements.interface.values()].map(({ name, metadata }) => {
    const all = subtypesOf(model, name);
    const concrete = all.filter((type) => !type.abstract);
    const members = (concrete.length > 0 ? concrete : all).map((type) => type.name).sort();
    return { ...describe(name, metadata), members };
  });
}

export function readOutline(model: Model): Outline {
  const { struct, actionType } = model.schema.elements;
  const reader = new FieldReader(model);
  const traversalsOf = traversalFinder(model);
  const types = byName(allTypes(model)).map((type) => ({
    ...readType(type, reader),
    traversals: type.kind === 'objectType' ? traversalsOf(type) : [],
  }));
  const structs = byName(struct.values()).map(({ name, metadata, fields }) => ({
    ...describe(name, metadata),
    fields: fields.map((field) => reader.structField(name, field)),
  }));
  const actions = byName(actionType.values()).map((action) => readAction(model, action, reader));
  const enumerations = byName(reader.enumerations.values());
  return { types, families: byName(readFamilies(model)), enumerations, structs, actions };
}

/** The same for two schemas that differ only in language, files, comments or order. */
export function hashOutline(outline: Outline): string {
  const unordered = (key: string, value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value)) {
      return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    }
    if (key === 'values') return value.toSorted();
    return value[0]?.name === undefined ? value : byName(value);
  };
  return sha256(JSON.stringify(outline, unordered));
}
