import { describeAction, describeElement, describeField } from '@/core/actions';
import type { EffectiveType, Model } from '@/core/model';

function describeType(type: EffectiveType): object {
  const { name, metadata, ancestors, abstract, interfaces, keys, properties } = type;
  return {
    ...describeElement(name, metadata),
    extends: ancestors[0] ?? null,
    abstract,
    implements: interfaces,
    keys,
    properties: [...properties.values()].map(describeField),
  };
}

/** The effective model as plain JSON: inherited properties and roles are listed on each type. */
export function describeSchema(
  model: Model,
): Record<'objectTypes' | 'linkTypes' | 'actionTypes', object[]> {
  return {
    objectTypes: [...model.objectTypes.values()].map(describeType),
    linkTypes: [...model.linkTypes.values()].map((link) => ({
      ...describeType(link),
      roles: [...link.roles.values()].map(({ name, cardinality, ordered, players }) => {
        return { name, cardinality, ordered, players };
      }),
    })),
    actionTypes: [...model.schema.elements.actionType.values()].map((action) =>
      describeAction(model, action),
    ),
  };
}
