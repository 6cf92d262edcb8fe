/** Action types, sources and consumers under their YAML keys. */
import type { ActionEdit, ActionType, Assignment, Consumer, Criterion } from '@/core/model';
import type { Operand, Source } from '@/core/model';
import { Bare, named, shortened } from './layout';
import type { Keyed, Value } from './layout';
import { literalOf, oneOrList, propertiesValue } from './members';

function operandValue(operand: Operand): Value {
  if ('variable' in operand) return `$${operand.variable.name}`;
  const { constant } = operand;
  return constant.text.startsWith('$') ? `$${constant.text}` : literalOf(constant);
}

function assignmentsValue(assignments: Assignment[]): Value | undefined {
  return named(assignments.map(({ target, value }) => [target.name, operandValue(value)]));
}

function criterionKeys({ property, comparison, operands, message }: Criterion): Keyed {
  const values = operands.map(operandValue);
  const compared = comparison === 'in' ? values : values[0];
  return {
    property: property.name,
    [comparison]: values.length > 0 ? compared : new Bare('[]'),
    message,
  };
}

function editKeys(edit: ActionEdit): Keyed {
  switch (edit.operation) {
    case 'set':
      return {
        set: assignmentsValue(edit.values) ?? {},
        object: edit.object && `$${edit.object.name}`,
      };
    case 'create_object':
      return { create_object: edit.type.name, as: edit.as, values: assignmentsValue(edit.values) };
    case 'delete_object':
      return { delete_object: `$${edit.object.name}` };
    case 'create_link':
      return {
        create_link: edit.type.name,
        players: assignmentsValue(edit.players),
        values: assignmentsValue(edit.values),
      };
    case 'delete_link':
      return { delete_link: edit.type.name, players: assignmentsValue(edit.players) };
  }
}

export function actionKeys(action: ActionType): Keyed {
  return {
    target: action.target.name,
    parameters: propertiesValue(action.parameters),
    criteria: action.criteria.map(criterionKeys),
    rules: action.rules.map((rule) => shortened(rule, 'cypher')),
    edits: action.edits.map(editKeys),
    required_roles: action.requiredRoles,
    side_effects: action.sideEffects,
  };
}

export function sourceKeys(source: Source): Keyed {
  const players = new Map<string, Value[]>();
  for (const { role, type, by, column, separator } of source.players) {
    const player = { type: type.name, by: by.name, column, separator };
    players.set(role.name, [...(players.get(role.name) ?? []), player]);
  }
  return {
    type: source.type.name,
    format: source.format,
    interval: source.interval,
    mode: source.mode === 'upsert' ? undefined : source.mode,
    options: named(Object.entries(source.options)),
    columns: named(
      source.columns.map(({ property, column, separator }) => [
        property.name,
        shortened({ column, separator }, 'column'),
      ]),
    ),
    players: named([...players].map(([role, mappings]) => [role, oneOrList(mappings)])),
  };
}

export function consumerKeys({ owner, uses, queries }: Consumer): Keyed {
  return {
    owner,
    uses: uses.map(({ element, member }) =>
      member ? `${element.name}.${member.name}` : element.name,
    ),
    queries: queries.map((query) => query.text.trim()),
  };
}
