import type { Action } from '@/core/policy';
import { StudioError } from '@/server/platform';
import type { Context, SpaceContext } from '@/server/platform';
import { accessOf, enforce } from './access';

export function spaceNameKey(name: string): string {
  return name.trim().normalize('NFC').toLowerCase();
}

/** The one way into a Space. To those who may not read it, it does not exist. */
export async function enterSpace(
  context: Context,
  name: string,
  action: Action,
): Promise<SpaceContext> {
  const { studio, actor } = context;
  const where = { nameKey: spaceNameKey(name), id: actor.token?.spaceId };
  const space = await studio.remember(`space ${where.id} ${where.nameKey}`, () =>
    studio.db.space.findFirst({ where }),
  );
  const decide = space && (await accessOf({ studio, actor, space }));
  if (!space || !decide?.('space.read').allowed) {
    throw new StudioError(
      'NOT_FOUND',
      `There is no Space named \`${name}\` that you can see. Check the name, or ask one of its admins to add you.`,
    );
  }
  if (action !== 'space.read') enforce(decide(action));
  return { studio, actor, space };
}
