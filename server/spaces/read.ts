import type { SchemaCounts, Tier } from '@/core/model';
import { ACTIONS } from '@/core/policy';
import type { Action } from '@/core/policy';
import { ACTIVE } from '@/server/auth';
import type { Space, Visibility } from '@/server/db';
import type { Context, SpaceContext } from '@/server/platform';
import { accessOf, readableSpaces } from '@/server/policy';
import { snapshotOf } from '@/server/schemas';

export interface SpaceSummary {
  name: string;
  description: string;
  visibility: Visibility;
  isSample: boolean;
  archived: boolean;
  version: string;
  counts: SchemaCounts;
  openProposals: number;
}

export interface SpaceDetails extends SpaceSummary {
  tier: Tier;
  /** What the caller may do here. */
  can: Record<Action, boolean>;
}

async function summarise({ studio }: Context, space: Space): Promise<SpaceSummary> {
  const { id, name, description, visibility, isSample, version } = space;
  return {
    name,
    description,
    visibility,
    isSample,
    archived: space.archivedAt !== null,
    version,
    counts: space.counts as unknown as SchemaCounts,
    openProposals: await studio.db.proposal.count({ where: { spaceId: id, status: 'open' } }),
  };
}

export async function listSpaces(context: Context): Promise<SpaceSummary[]> {
  return Promise.all((await readableSpaces(context)).map((space) => summarise(context, space)));
}

export async function describeSpace(context: SpaceContext): Promise<SpaceDetails> {
  const decide = await accessOf(context);
  const { schema } = await snapshotOf(context);
  const can = Object.fromEntries(ACTIONS.map((action) => [action, decide(action).allowed]));
  return {
    ...(await summarise(context, context.space)),
    tier: schema.settings.tier ?? 'domain',
    can: can as Record<Action, boolean>,
  };
}

/** Whether there is nobody else who could approve the caller's changes. */
export async function isAlone({ studio, actor }: Context): Promise<boolean> {
  return (await studio.db.user.count({ where: { ...ACTIVE, id: { not: actor.id } } })) === 0;
}
