import { resolveProperty } from '@/core/model';
import type { ActionEdit, ActionType, Assignment, EffectiveProperty, Operand } from '@/core/model';
import type { Json } from '../edit';
import { asJson, asSet } from '../json';
import { byName } from '../pairing';
import { compareProperties, ownPropertyFacts } from '../properties';
import type { Side } from '../side';
import type { Walker } from './walker';

function parametersOf({ model }: Side, action: ActionType): Map<string, EffectiveProperty> {
  return byName(
    action.parameters.map((parameter) => {
      const resolved = resolveProperty(model, parameter, action.name);
      if (resolved.domain.base) return resolved;
      return { ...resolved, domain: { typeName: parameter.type?.name, patterns: [] } };
    }),
  );
}

/** The type of the object that a variable of an action stands for. */
export function typeOfVariable(action: ActionType, variable = 'this'): string {
  const parameter = action.parameters.find(({ name }) => name === variable);
  const creation = action.edits.find(
    (edit) => edit.operation === 'create_object' && edit.as === variable,
  );
  const created = creation?.operation === 'create_object' ? creation.type : undefined;
  return (parameter?.type ?? created ?? action.target).name;
}

interface ActionFacts {
  target: string;
  conditions: Json[];
  messages: string[];
  edits: Json;
  roles: string[];
  sideEffects: Json;
}

function actionFacts(side: Side, action: ActionType): ActionFacts {
  const target = side.type(action.target.name);
  const variable = (name: string): string =>
    side.member(side.element('actionType', action.name), name, 'actionType');
  const operand = (value: Operand): Json =>
    'constant' in value ? value.constant.text : { variable: variable(value.variable.name) };
  const assigned = (type: string, assignments: Assignment[]): Json =>
    asSet(
      assignments.map(({ target: { name }, value }) => [
        side.member(side.type(type), name),
        operand(value),
      ]),
    );
  const editFacts = (edit: ActionEdit): object => {
    const type = 'type' in edit ? edit.type.name : typeOfVariable(action, edit.object?.name);
    return {
      operation: edit.operation,
      type: 'type' in edit ? side.type(type) : undefined,
      object: 'type' in edit ? undefined : variable(edit.object?.name ?? 'this'),
      as: 'as' in edit ? edit.as : undefined,
      values: 'values' in edit ? assigned(type, edit.values) : undefined,
      players: 'players' in edit ? assigned(type, edit.players) : undefined,
    };
  };
  const criteria = action.criteria.map(({ property, comparison, operands }) => ({
    property: side.member(target, property.name),
    comparison,
    operands: asSet(operands.map(operand)),
  }));
  return {
    target,
    conditions: asSet([...criteria, ...action.rules.map(({ cypher }) => cypher.trim())]),
    messages: asSet([...action.criteria, ...action.rules].flatMap(({ message }) => message ?? [])),
    edits: asJson(action.edits.map(editFacts)),
    roles: asSet(action.requiredRoles),
    sideEffects: asJson(asSet(action.sideEffects)),
  };
}

export const actionWalker: Walker<ActionType> = {
  definition: (side, action) => ({
    ...actionFacts(side, action),
    parameters: ownPropertyFacts(side, action.name, parametersOf(side, action)),
  }),

  compare(sides, changes, old, next) {
    compareProperties(
      sides,
      { kind: 'actionType', before: old, after: next, supertypes: [] },
      parametersOf(sides.before, old),
      parametersOf(sides.after, next),
    );
    const before = actionFacts(sides.before, old);
    const after = actionFacts(sides.after, next);
    changes
      .compare('action_target_changed', before.target, after.target)
      .compareSets('action_conditions_changed', before.conditions, after.conditions)
      .compare('action_messages_changed', before.messages, after.messages)
      .compare('action_edits_changed', before.edits, after.edits)
      .compare('action_roles_changed', before.roles, after.roles)
      .compare('action_side_effects_changed', before.sideEffects, after.sideEffects);
  },
};
