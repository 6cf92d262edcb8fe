/** What each intent makes of the model. Renames are not its business. */
import { newDefinition, newLinkType, newObjectType, newProperty } from '@/core/edit';
import { findType, NO_RANGE } from '@/core/model';
import type { Element, LinkType, Model, ObjectType, Property, SharedProperty } from '@/core/model';
import { languageOf } from '@/core/read';
import { Refusal } from './intents';
import type { Intent, LinkValues, PropertyValues, TypeValues } from './intents';
import { withDomain, withMetadata, withTypeValues, withUse } from './values';

type IntentTo<Do> = Extract<Intent, { do: Do }>;

export function typeNamed(model: Model, name: string): ObjectType | LinkType {
  const type = findType(model, name);
  if (!type) throw new Refusal(`There is no type \`${name}\`.`);
  return type.declaration;
}

export function propertyNamed(owner: ObjectType | LinkType, name: string): Property {
  const property = owner.properties.find((own) => own.name === name);
  if (!property) throw new Refusal(`\`${owner.name}\` has no property \`${name}\` of its own.`);
  return property;
}

function requireFreeName(model: Model, name: string): void {
  const {
    objectType,
    linkType,
    sharedProperty,
    valueType,
    struct,
    interface: interfaces,
  } = model.schema.elements;
  if (
    [objectType, linkType, sharedProperty, valueType, struct, interfaces].some((elements) =>
      elements.has(name),
    )
  ) {
    throw new Refusal(`\`${name}\` is already the name of something else. Choose another.`);
  }
}

function requireFreeProperty(model: Model, owner: string, name: string): void {
  if (findType(model, owner)?.properties.has(name))
    throw new Refusal(`\`${owner}\` already has a property \`${name}\`.`);
}

function inFile<New extends Element>(element: New, file: string): New {
  return { ...element, range: { ...NO_RANGE, file } };
}

/** In TypeQL every property is an attribute, so there it is added as a shared one. */
function addProperty(model: Model, { type, values }: IntentTo<'addProperty'>): Element[] {
  const owner = typeNamed(model, type);
  const { name } = values;
  requireFreeProperty(model, type, name);
  const having = (property: Property): Element => ({
    ...owner,
    properties: [...owner.properties, withUse(property, values)],
  });
  const use: Property = { ...newDefinition(name), shared: true, constraints: {} };
  const shared = model.sharedProperties.get(name);
  if (shared) {
    const given = shared.declaration.type?.name ?? shared.domain.base;
    if (given === values.type) return [having(withDomain(use, { ...values, type: undefined }))];
    throw new Refusal(
      `\`${name}\` is a shared property of type \`${given}\`. Choose that type, or another name.`,
    );
  }
  if (languageOf(owner.range.file) !== 'typeql')
    return [having(withDomain(newProperty(name, values.type), values))];
  requireFreeName(model, name);
  const attribute: SharedProperty = {
    ...newDefinition(name),
    kind: 'sharedProperty',
    abstract: false,
    independent: false,
    constraints: {},
  };
  return [inFile(withDomain(attribute, values), owner.range.file), having(use)];
}

function changeProperty(
  model: Model,
  type: string,
  name: string,
  values: Partial<PropertyValues>,
): Element[] {
  const owner = typeNamed(model, type);
  const property = propertyNamed(owner, name);
  const shared = property.shared ? model.sharedProperties.get(name)?.declaration : undefined;
  const changed = withUse(shared ? property : withDomain(property, values), values);
  const properties = owner.properties.map((own) => (own === property ? changed : own));
  return [{ ...owner, properties }, ...(shared ? [withDomain(shared, values)] : [])];
}

/** The elements that are new, or are to be otherwise. */
export function elementsFor(model: Model, intent: Intent): Element[] {
  const { parent, to }: Partial<TypeValues & LinkValues> = intent.values;
  for (const name of [parent, to]) if (name) typeNamed(model, name);
  switch (intent.do) {
    case 'addType':
      requireFreeName(model, intent.values.name);
      return [
        inFile(withTypeValues(newObjectType(intent.values.name), intent.values), intent.file),
      ];
    case 'changeType':
      return [withTypeValues(typeNamed(model, intent.type), intent.values)];
    case 'addLink': {
      const { name, from, to, shape, description } = intent.values;
      requireFreeName(model, name);
      const link = withMetadata(newLinkType(name, [from], [to], shape), { description });
      return [inFile(link, typeNamed(model, from).range.file)];
    }
    case 'addProperty':
      return addProperty(model, intent);
    case 'changeProperty':
      return changeProperty(model, intent.type, intent.property, intent.values);
  }
}
