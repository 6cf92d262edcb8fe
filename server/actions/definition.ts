import { spellOperand } from '@/core/actions';
import type { ActionType, Model } from '@/core/model';
import type { AccessInput } from '@/core/policy';
import { concreteLayouts } from '@/core/targets';
import type { View } from '@/server/objects';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { authorize, hasClearance } from '@/server/policy';
import { snapshotOf } from '@/server/schemas';

export function requireAction(model: Model, name: string): ActionType {
  const action = model.schema.elements.actionType.get(name);
  if (action) return action;
  throw new StudioError(
    'NOT_FOUND',
    `There is no action \`${name}\`. \`eom action list\` names them.`,
  );
}

/** A role on the folder that defines an action is enough to run it. */
export function demandsOf({
  requiredRoles,
  range,
}: ActionType): Pick<AccessInput, 'requiredRoles' | 'paths'> {
  return { requiredRoles, paths: [range.file] };
}

/** The conditions whose outcome tells the caller something about masked values. */
function probesOf({ layout, isMasked }: View, action: ActionType | undefined): string[] {
  if (!action) return [];
  const types = concreteLayouts(layout, action.target.name);
  const criteria = action.criteria
    .filter(({ property }) => types.some(({ name }) => isMasked(name, property.name)))
    .map(({ property, comparison, operands }) =>
      JSON.stringify([property.name, comparison, operands.map(spellOperand)]),
    );
  return [...criteria, ...action.rules.map(({ cypher }) => cypher)];
}

/** A branch's actions are not yet reviewed, and its sandbox holds real data. */
async function requireReviewedProbes(
  context: SpaceContext,
  view: View,
  action: ActionType,
): Promise<void> {
  const published = (await snapshotOf(context)).model.schema.elements.actionType.get(action.name);
  const reviewed = probesOf(view, published);
  const isReviewed = probesOf(view, action).every((probe) => reviewed.includes(probe));
  const hasSecrets = [...view.layout.types.values()].some(({ name, properties }) =>
    [undefined, ...properties.keys()].some((property) => view.isMasked(name, property)),
  );
  if (isReviewed || !hasSecrets || (await hasClearance(context))) return;
  throw new StudioError(
    'FORBIDDEN',
    `On this branch \`${action.name}\` has a new rule or criterion that can test masked values. Trying it needs clearance.`,
  );
}

export async function authorizeAction(
  context: SpaceContext,
  view: View,
  action: ActionType,
): Promise<void> {
  await authorize(context, 'action.invoke', demandsOf(action));
  if (view.data.sandbox) await requireReviewedProbes(context, view, action);
}
