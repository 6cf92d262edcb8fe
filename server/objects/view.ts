import { allTypes, findType } from '@/core/model';
import type { Model } from '@/core/model';
import type { Release } from '@/core/plan';
import { layoutOf } from '@/core/targets';
import type { CypherParameter, Layout } from '@/core/targets';
import { withData } from '@/server/graphs';
import type { DataGraph } from '@/server/graphs';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { maskFor } from '@/server/policy';
import type { IsMasked } from '@/server/policy';
import { snapshotOf } from '@/server/schemas';
import { StoreError } from '@/server/stores';

const TIME_LIMIT_MS = 60_000;

/** A graph as one caller may see it. Every read goes through one. */
export interface View {
  data: DataGraph;
  layout: Layout;
  isMasked: IsMasked;
}

/** A derived value tells of its inputs, so it is masked with them. */
function withDerivations(model: Model, isMasked: IsMasked): IsMasked {
  const extended: IsMasked = (type, property) => {
    if (isMasked(type, property)) return true;
    if (property === undefined) return false;
    const derived = findType(model, type)?.properties.get(property)?.declaration.derived;
    return derived?.from.some(({ name }) => extended(type, name)) ?? false;
  };
  return extended;
}

function hidesAnything(model: Model, isMasked: IsMasked): boolean {
  return allTypes(model).some(({ name, properties }) =>
    [undefined, ...properties.keys()].some((property) => isMasked(name, property)),
  );
}

/** A branch cannot uncover a value by lowering its label, renaming it or copying it. */
async function sandboxMask(
  context: SpaceContext,
  { before, after, migration }: Release,
): Promise<IsMasked> {
  const isMasked = await maskFor(context, [(await snapshotOf(context)).model, before, after]);
  if (migration.steps.some(({ up }) => up.kind === 'manual') && hidesAnything(before, isMasked)) {
    const message =
      'This branch has a hand-written migration step, which could copy masked values anywhere. Reading its sandbox needs clearance.';
    throw new StudioError('FORBIDDEN', message);
  }
  const { elements, members } = migration.renames;
  return (type, property) => {
    const oldType = elements.find(
      ({ kind, to }) => to === type && (kind === 'objectType' || kind === 'linkType'),
    );
    const oldProperty = members.find(
      ({ kind, owner, to }) => kind === 'property' && owner.name === type && to === property,
    );
    return (
      isMasked(type, property) || isMasked(oldType?.from ?? type, oldProperty?.from ?? property)
    );
  };
}

export async function viewOf(context: SpaceContext, data: DataGraph): Promise<View> {
  const { model } = data.snapshot;
  const isMasked = await (data.sandbox
    ? sandboxMask(context, data.sandbox)
    : maskFor(context, [model]));
  return { data, layout: layoutOf(model), isMasked: withDerivations(model, isMasked) };
}

/** For work whose results no caller sees, such as checking a rule. */
export function unmaskedView(data: DataGraph): View {
  return { data, layout: layoutOf(data.snapshot.model), isMasked: () => false };
}

/** The published data, or a branch's sandbox, as the caller may see it. */
export function withView<Result>(
  context: SpaceContext,
  branch: string | undefined,
  work: (view: View) => Promise<Result>,
): Promise<Result> {
  return withData(context, branch, async (data) => work(await viewOf(context, data)));
}

/** Runs `clauses` and gives `expression` for each row, gathered so that no server's cap on rows applies. */
export async function collect<Row>(
  { data: { connection, graph } }: View,
  clauses: string,
  expression: string,
  parameters: Record<string, CypherParameter> = {},
): Promise<Row[]> {
  try {
    const query = `${clauses} WITH ${expression} AS _row RETURN collect(_row) AS rows`;
    const answer = await connection.read<{ rows: Row[] }>(graph, query, parameters, {
      timeoutMs: TIME_LIMIT_MS,
    });
    return answer.rows[0]?.rows ?? [];
  } catch (error) {
    if (!(error instanceof StoreError) || error.code === 'refused') throw error;
    const message =
      error.code === 'timeout'
        ? 'The read took over a minute. Narrow it with a filter.'
        : error.message;
    throw new StudioError(
      error.code === 'bad-value' ? 'BAD_REQUEST' : 'SERVICE_UNAVAILABLE',
      message,
    );
  }
}
