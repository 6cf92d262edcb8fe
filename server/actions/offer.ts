import { describeAction } from '@/core/actions';
import type { ActionSummary, Instance } from '@/core/actions';
import { isA } from '@/core/model';
import type { ActionType, Operand } from '@/core/model';
import { withView } from '@/server/objects';
import type { View } from '@/server/objects';
import type { SpaceContext } from '@/server/platform';
import { accessOf } from '@/server/policy';
import { snapshotOf } from '@/server/schemas';
import { demandsOf } from './definition';
import { criteriaProblems, requireInstances } from './invoke';

export interface OfferedAction extends ActionSummary {
  /** Whether the policy lets the caller run it. */
  isAllowed: boolean;
  /** Why it would be refused, whatever its parameters. */
  obstacle: string | null;
}

export async function listActions(
  context: SpaceContext,
  branch?: string,
): Promise<OfferedAction[]> {
  const { model } = await snapshotOf(context, branch);
  const decide = await accessOf(context);
  return [...model.schema.elements.actionType.values()].map((action) => {
    const { allowed, reason } = decide('action.invoke', demandsOf(action));
    return {
      ...describeAction(model, action),
      isAllowed: allowed,
      obstacle: allowed ? null : reason,
    };
  });
}

/** Leaves out the criteria that need a parameter, and those that would tell of a masked value. */
async function unmetCriteria(
  { actor }: SpaceContext,
  view: View,
  action: ActionType,
  target: Instance,
): Promise<string | null> {
  const isParameter = (operand: Operand): boolean =>
    'variable' in operand && action.parameters.some(({ name }) => name === operand.variable.name);
  const criteria = action.criteria.filter(
    ({ property, operands }) =>
      !operands.some(isParameter) && !view.isMasked(target.type, property.name),
  );
  const scope = {
    target: target.id,
    caller: actor.email,
    now: new Date().toISOString(),
    parameters: new Map(),
  };
  const problems = await criteriaProblems(view, { criteria }, target, scope);
  return [...new Set(problems.map(({ message }) => message))].join(' ') || null;
}

/** The actions of one object. */
export function offerActions(
  context: SpaceContext,
  { branch, type, id }: { branch?: string; type: string; id: string },
): Promise<OfferedAction[]> {
  return withView(context, branch, async (view) => {
    const { model, types } = view.layout;
    const target = (await requireInstances(view, type, [id], 'id'))[0]!;
    const decide = await accessOf(context);
    const actions = [...model.schema.elements.actionType.values()].filter((action) =>
      isA(types.get(target.type)!.type, action.target.name),
    );
    return Promise.all(
      actions.map(async (action) => {
        const { allowed, reason } = decide('action.invoke', demandsOf(action));
        const obstacle = allowed ? await unmetCriteria(context, view, action, target) : reason;
        return { ...describeAction(model, action), isAllowed: allowed, obstacle };
      }),
    );
  });
}
