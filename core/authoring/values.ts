/** Between a definition and the values of its form. */
import { literalOf, refTo } from '@/core/edit';
import { isMany, isRequired, OPTIONAL, UNBOUNDED } from '@/core/model';
import type {
  Constraints,
  Definition,
  InstanceType,
  Literal,
  Metadata,
  Model,
  Property,
  Ref,
} from '@/core/model';
import type { DefinitionValues, PropertyValues, TypeValues } from './intents';

type Valued = { type?: Ref; constraints: Constraints };

function definitionValues({ name, metadata }: Definition): DefinitionValues {
  const { description = '', deprecated = false, sunset = '' } = metadata;
  return { name, description, deprecated, sunset };
}

export function valuesOfType(type: InstanceType): TypeValues {
  const key = [...type.primaryKey, ...type.properties.filter((property) => property.key)];
  return {
    ...definitionValues(type),
    parent: type.parent?.name ?? '',
    steward: type.metadata.steward ?? '',
    primaryKey: key.map(({ name }) => name).join(', '),
  };
}

/** A shared property's type and constraints are shown, and changed, where it is defined. */
export function valuesOfProperty(property: Property, model: Model): PropertyValues {
  const shared = property.shared ? model.sharedProperties.get(property.name) : undefined;
  const { type, constraints }: Valued = shared?.declaration ?? property;
  const ordered = property.ordered ?? false;
  const cardinality = property.cardinality ?? (ordered ? UNBOUNDED : OPTIONAL);
  return {
    ...definitionValues(property),
    type: type?.name ?? shared?.domain.base ?? '',
    required: isRequired({ cardinality }),
    many: isMany({ cardinality, ordered }),
    unique: property.unique ?? false,
    values: constraints.values?.map(({ text }) => text) ?? [],
    min: constraints.min?.text ?? '',
    max: constraints.max?.text ?? '',
    sensitivity: property.metadata.sensitivity ?? '',
  };
}

export function withMetadata<Defined extends Definition>(
  definition: Defined,
  values: Partial<TypeValues & PropertyValues>,
): Defined {
  const keys = ['description', 'deprecated', 'sunset', 'steward', 'sensitivity'] as const;
  const changed = keys
    .filter((key) => values[key] !== undefined)
    .map((key) => [key, values[key] || undefined]);
  const metadata: Metadata = { ...definition.metadata, ...Object.fromEntries(changed) };
  if (values.deprecated === false) metadata.sunset = undefined;
  return { ...definition, metadata };
}

export function withTypeValues<Type extends InstanceType>(
  type: Type,
  values: Partial<TypeValues>,
): Type {
  const changed = withMetadata(type, values);
  if (values.parent !== undefined)
    changed.parent = values.parent ? refTo(values.parent) : undefined;
  if (values.primaryKey !== undefined) {
    changed.primaryKey = values.primaryKey ? [refTo(values.primaryKey)] : [];
    changed.properties = type.properties.map((property) => ({ ...property, key: undefined }));
  }
  return changed;
}

export function withDomain<Holder extends Valued>(
  holder: Holder,
  { type, values, min, max }: Partial<PropertyValues>,
): Holder {
  const { constraints } = holder;
  const bound = (text: string | undefined, old: Literal | undefined): Literal | undefined =>
    text === undefined ? old : text ? literalOf(text) : undefined;
  const listed = values && (values.length > 0 ? values.map(literalOf) : undefined);
  return {
    ...holder,
    type: type === undefined ? holder.type : refTo(type),
    constraints: {
      ...constraints,
      values: values ? listed : constraints.values,
      min: bound(min, constraints.min),
      max: bound(max, constraints.max),
    },
  };
}

/** All but the type and constraints. */
export function withUse(property: Property, values: Partial<PropertyValues>): Property {
  const { required, many, unique = property.unique } = values;
  const changed = { ...withMetadata(property, values), unique };
  if (required === undefined && many === undefined) return changed;
  const old = property.cardinality ?? (property.ordered ? UNBOUNDED : OPTIONAL);
  const min = required === undefined ? old.min : Number(required);
  if (many === false)
    return {
      ...changed,
      cardinality: { min: Math.min(min, 1), max: 1 },
      ordered: undefined,
      distinct: undefined,
    };
  return { ...changed, cardinality: { min, max: many ? null : old.max } };
}
