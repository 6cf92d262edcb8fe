/** Definitions as the API and the forms present them. */
import { isMany, isRequired } from '@/core/model';
import type { ActionEdit, ActionType, BaseType, Domain, Metadata, Model } from '@/core/model';
import { describeCriterion, spellOperand } from './criteria';
import { parametersOf } from './parameters';
import type { Parameter } from './parameters';

type Described = Pick<Metadata, 'displayName' | 'description' | 'deprecated' | 'sensitivity'> & {
  name: string;
};

export interface FieldSummary
  extends Described, Pick<Domain, 'patterns' | 'values' | 'min' | 'max'> {
  base: BaseType;
  objectType?: string;
  required: boolean;
  many: boolean;
  default?: string;
}

export interface ActionSummary extends Described {
  target: string;
  parameters: FieldSummary[];
  criteria: string[];
  edits: string[];
  deletesObjects: boolean;
  requiredRoles: string[];
}

export function describeElement(
  name: string,
  { displayName, description, deprecated, sensitivity }: Metadata,
): Described {
  return { name, displayName, description, deprecated, sensitivity };
}

/** A property or a parameter. */
export function describeField(field: Parameter): FieldSummary {
  const { base = 'string', patterns, values, min, max } = field.domain;
  return {
    ...describeElement(field.name, field.metadata),
    base,
    objectType: field.objectType,
    required: isRequired(field),
    many: isMany(field),
    default: field.default,
    patterns,
    values,
    min,
    max,
  };
}

export function describeActionEdit(edit: ActionEdit): string {
  const assignments = [
    ...('players' in edit ? edit.players : []),
    ...('values' in edit ? edit.values : []),
  ];
  const subject = 'type' in edit ? edit.type.name : `$${edit.object?.name ?? 'this'}`;
  const values = assignments.map(({ target, value }) => `${target.name} = ${spellOperand(value)}`);
  return `${edit.operation} ${subject}${values.length > 0 ? ': ' : ''}${values.join(', ')}`;
}

export function describeAction(model: Model, action: ActionType): ActionSummary {
  return {
    ...describeElement(action.name, action.metadata),
    target: action.target.name,
    parameters: parametersOf(model, action).map(describeField),
    criteria: [...new Set(action.criteria.map(describeCriterion))],
    edits: action.edits.map(describeActionEdit),
    deletesObjects: action.edits.some(({ operation }) => operation === 'delete_object'),
    requiredRoles: action.requiredRoles,
  };
}
