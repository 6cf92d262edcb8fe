/** The positions that a person drags in a graph. They are that person's own, so nothing is audited. */
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';

/** For each person and Space. The one changed longest ago makes room. */
export const MOST_VIEWS = 50;
const MOST_CHARACTERS = 2_000_000;

const POINT = z.object({ x: z.number(), y: z.number() });
const ROUTE = z.object({ points: z.array(POINT), label: POINT.optional() });
export const LAYOUT = z.object({
  positions: z.array(z.tuple([z.string(), POINT])),
  routes: z.array(z.tuple([z.string(), ROUTE])),
});
type Layout = z.infer<typeof LAYOUT>;

function keyOf(
  { space, actor }: SpaceContext,
  view: string,
): { spaceId: string; userId: string; view: string } {
  const digest = createHash('sha256').update(view).digest('hex');
  return { spaceId: space.id, userId: actor.id, view: digest };
}

export async function readLayout(context: SpaceContext, view: string): Promise<Layout | null> {
  const row = await context.studio.db.graphLayout.findFirst({ where: keyOf(context, view) });
  return row && (JSON.parse(row.layout) as Layout);
}

export async function saveLayout(
  context: SpaceContext,
  view: string,
  positions: Layout,
): Promise<void> {
  await authorize({ studio: context.studio, actor: context.actor }, 'account.write');
  const layout = JSON.stringify(positions);
  if (layout.length > MOST_CHARACTERS)
    throw new StudioError('BAD_REQUEST', 'This view has too many cards to save their positions.');

  const { graphLayout } = context.studio.db;
  const key = keyOf(context, view);
  await graphLayout.upsert({
    where: { spaceId_userId_view: key },
    create: { ...key, layout },
    update: { layout },
  });
  const own = { spaceId: key.spaceId, userId: key.userId };
  const surplus = await graphLayout.findMany({
    where: own,
    select: { view: true },
    orderBy: { updatedAt: 'desc' },
    skip: MOST_VIEWS,
  });
  await graphLayout.deleteMany({ where: { ...own, view: { in: surplus.map((row) => row.view) } } });
}

export async function forgetLayout(context: SpaceContext, view: string): Promise<void> {
  await authorize({ studio: context.studio, actor: context.actor }, 'account.write');
  await context.studio.db.graphLayout.deleteMany({ where: keyOf(context, view) });
}
