/** What the forms show, as plain data that can leave a worker. */
import { allTypes, BASE_TYPES, findType, isMany, isRequired } from '@/core/model';
import type { EffectiveType, Model } from '@/core/model';
import type { PropertyValues, TypeValues } from './intents';
import { valuesOfProperty, valuesOfType } from './values';

export interface PropertyRow {
  values: PropertyValues;
  /** It can be changed only there. */
  inheritedFrom?: string;
  /** For a shared property, how many other types have it. */
  otherOwners?: number;
  /** As it works out, with keys and inheritance. */
  traits: string[];
}

export interface TypeSheet {
  values: TypeValues;
  /** Those of its own kind that are not below it. */
  possibleParents: string[];
  properties: PropertyRow[];
}

export interface Sheet {
  objectTypes: string[];
  /** What a property can have as its type. */
  valueTypes: string[];
  type?: TypeSheet;
}

function typeSheet(model: Model, type: EffectiveType): TypeSheet {
  const all = allTypes(model);
  const properties = [...type.properties.values()].map((property): PropertyRow => {
    const { name, declaration, declaredOn, shared, metadata } = property;
    const traits = {
      key: type.keys.some((key) => key.includes(name)),
      required: isRequired(property),
      many: isMany(property),
      deprecated: metadata.deprecated,
    };
    return {
      values: valuesOfProperty(declaration, model),
      inheritedFrom: declaredOn === type.name ? undefined : declaredOn,
      otherOwners: shared
        ? all.filter((other) => other !== type && other.properties.get(name)?.shared).length
        : undefined,
      traits: Object.entries({ ...traits, required: traits.required && !traits.key }).flatMap(
        ([trait, has]) => (has ? trait : []),
      ),
    };
  });
  const parents = all.filter(
    (other) => other.kind === type.kind && other !== type && !other.ancestors.includes(type.name),
  );
  return {
    values: valuesOfType(type.declaration),
    possibleParents: parents.map(({ name }) => name).sort(),
    properties,
  };
}

export function sheetOf(model: Model, selected: string | undefined): Sheet {
  const { valueType, struct } = model.schema.elements;
  const type = selected === undefined ? undefined : findType(model, selected);
  return {
    objectTypes: [...model.objectTypes.keys()].sort(),
    valueTypes: [...BASE_TYPES, ...[...valueType.keys(), ...struct.keys()].sort()],
    type: type && typeSheet(model, type),
  };
}
