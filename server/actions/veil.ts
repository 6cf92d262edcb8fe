import type { Parameter } from '@/core/actions';
import { typeOfVariable } from '@/core/diff';
import { findType, subtypesOf } from '@/core/model';
import type { ActionType, Model, Operand } from '@/core/model';
import type { View } from '@/server/objects';
import type { Studio } from '@/server/platform';
import { maskAt } from '@/server/policy';

/** What a reader may not see of invocations that ran under one schema. */
export interface Veil {
  /** Given no property: whether it is a secret that such a link exists. */
  hides(type: string, property?: string): boolean;
  hidesParameter(action: ActionType, parameter: Parameter): boolean;
}

export interface Reader {
  studio: Studio;
  clearance: boolean;
  main: Model;
  /** The data as they see it now. Without one, it is main's. */
  view?: View;
}

type Place = [type: string, property?: string];

/** The properties that a parameter is written to or compared with, and the links that it joins. */
function placesOf(action: ActionType, parameter: string): Place[] {
  const isIt = (operand: Operand): boolean =>
    'variable' in operand && operand.variable.name === parameter;
  const places = action.criteria.flatMap(({ property, operands }): Place[] =>
    operands.some(isIt) ? [[action.target.name, property.name]] : [],
  );
  for (const edit of action.edits) {
    const owner = 'type' in edit ? edit.type.name : typeOfVariable(action, edit.object?.name);
    if ('players' in edit && edit.players.some(({ value }) => isIt(value))) places.push([owner]);
    for (const { target, value } of 'values' in edit ? edit.values : []) {
      if (isIt(value)) places.push([owner, target.name]);
    }
  }
  return places;
}

/**
 * A value is hidden if it was sensitive then or is now. One whose property has since been renamed
 * or removed may have become so under another name, and is hidden too.
 */
export function veilOf({ studio, clearance, main, view }: Reader, then: Model): Veil {
  const isMasked = maskAt(studio, clearance, [main, then]);
  const hidden = studio.policy.mask({
    clearance,
    settings: { masking: main.schema.settings.masking },
  });
  const hides = (type: string, property?: string): boolean => {
    const now = findType(view?.layout.model ?? main, type);
    const isKnown = property === undefined ? now : now?.properties.has(property);
    return isMasked(type, property) || view?.isMasked(type, property) || !(clearance || isKnown);
  };
  return {
    hides,
    hidesParameter: (action, { name, metadata: { sensitivity } }) =>
      (sensitivity !== undefined && hidden.includes(sensitivity)) ||
      placesOf(action, name).some(([owner, property]) =>
        subtypesOf(then, owner).some((type) => hides(type.name, property)),
      ),
  };
}
