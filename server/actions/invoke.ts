import { changesOf, failedCriteria, parametersOf, readArguments, templateOf } from '@/core/actions';
import type { Instance, Problem, Scope } from '@/core/actions';
import type { ActionType } from '@/core/model';
import { withView } from '@/server/objects';
import type { View } from '@/server/objects';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { constraintProblems } from './constraints';
import { authorizeAction, requireAction } from './definition';
import { perform } from './perform';
import type { Delivery, Prepared } from './perform';
import { linkReader, readDerived, readInstances } from './read';
import { refuseIfAny, refusingAt } from './refusal';
import { failedRules } from './rules';
import type { InvocationView } from './view';

export interface InvocationRequest extends Delivery {
  action: string;
  /** The object's id. */
  target: string;
  /** Values as JSON. */
  parameters: ReadonlyMap<string, unknown>;
}

export async function requireInstances(
  { data }: View,
  type: string,
  ids: string[],
  path: string,
): Promise<Instance[]> {
  const found = await readInstances(data, type, ids);
  const missing = ids.find((id) => !found.has(id));
  if (missing === undefined) return ids.map((id) => found.get(id)!);
  const message = `There is no \`${type}\` with the id ${JSON.stringify(missing)}.`;
  throw new StudioError('NOT_FOUND', message, { problems: [{ path, message }] });
}

export async function criteriaProblems(
  { data, layout }: View,
  { criteria }: Pick<ActionType, 'criteria'>,
  target: Instance,
  scope: Scope,
): Promise<Problem[]> {
  const derived = await readDerived(
    data,
    target,
    criteria.map(({ property }) => property.name),
  );
  const properties = new Map([...target.properties, ...derived]);
  return failedCriteria(criteria, layout.types.get(target.type)!.type, { properties }, scope);
}

async function prepare(view: View, action: ActionType, scope: Scope): Promise<Prepared> {
  const { data, layout } = view;
  const targets = await requireInstances(view, action.target.name, [scope.target], 'target');
  const target = targets[0]!;
  const objects = new Map([['this', targets]]);
  for (const { name, objectType } of parametersOf(layout.model, action)) {
    const ids = scope.parameters.get(name);
    if (objectType && ids) objects.set(name, await requireInstances(view, objectType, ids, name));
  }
  refuseIfAny('criteria', await criteriaProblems(view, action, target, scope));
  refuseIfAny('rules', await failedRules(data, action, scope));
  const changes = await changesOf(action, { layout, scope, objects, readLinks: linkReader(data) });
  refuseIfAny('constraints', await constraintProblems(data, changes));
  return {
    action: action.name,
    target: { type: target.type, id: target.id },
    parameters: scope.parameters,
    changes,
    write: templateOf(layout.model, action).bind(target, changes),
  };
}

export function invokeAction(
  context: SpaceContext,
  request: InvocationRequest,
): Promise<InvocationView> {
  const { branch, idempotencyKey, target } = request;
  return withView(context, branch, async (view) => {
    const { model } = view.layout;
    const action = requireAction(model, request.action);
    const { values, problems } = readArguments(parametersOf(model, action), request.parameters);
    refuseIfAny('parameters', problems);
    await authorizeAction(context, view, action);
    const delivery = { branch, idempotencyKey, request: [action.name, target, [...values]] };
    return perform(context, view, delivery, (now) => {
      const scope = { target, caller: context.actor.email, now, parameters: values };
      return prepare(view, action, scope).catch(refusingAt('constraints'));
    });
  });
}
