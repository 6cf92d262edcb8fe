import type { Action, Decision, AccessInput } from '@/core/policy';
import type { Grant, Space } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Actor, Context, SpaceContext } from '@/server/platform';

export const CLEARANCE = 'clearance';

type Subject = Context & { space?: Space };
type Particulars = Pick<AccessInput, 'paths' | 'requiredRoles'>;
type HeldGrant = Pick<Grant, 'role' | 'path'>;

function accessInput(
  actor: Actor,
  space: Space | undefined,
  held: HeldGrant[],
): Omit<AccessInput, 'action'> {
  const grants = held.filter((grant) => grant.role !== CLEARANCE);
  return {
    actor: { isAdmin: actor.isAdmin, scope: actor.token?.scope ?? 'admin' },
    space: space && { visibility: space.visibility, archived: space.archivedAt !== null },
    grants: grants.map(({ role, path }) => ({ role, path })) as AccessInput['grants'],
    clearance: grants.length < held.length,
  };
}

export function grantsOf({ studio, actor, space }: SpaceContext): Promise<HeldGrant[]> {
  const where = { spaceId: space.id, userId: actor.id };
  return studio.remember(`grants ${space.id} ${actor.id}`, () =>
    studio.db.grant.findMany({ where }),
  );
}

/** Reads the caller's grants once, for several decisions within one request. */
export async function accessOf({
  studio,
  actor,
  space,
}: Subject): Promise<(action: Action, particulars?: Particulars) => Decision> {
  const input = accessInput(actor, space, space ? await grantsOf({ studio, actor, space }) : []);
  return (action, particulars) => studio.policy.access({ ...input, ...particulars, action });
}

/** Throws unless the policy allows it. */
export async function authorize(
  subject: Subject,
  action: Action,
  particulars?: Particulars,
): Promise<void> {
  if (subject.actor.token?.spaceId && !subject.space && action !== 'account.read') {
    throw new StudioError('FORBIDDEN', 'This token is confined to one Space. Use one that is not.');
  }
  enforce((await accessOf(subject))(action, particulars));
}

export function enforce({ allowed, rule, reason }: Decision): void {
  if (!allowed) throw new StudioError('FORBIDDEN', reason, { rule });
}

/** The Spaces that the caller may read, by name. */
export async function readableSpaces({ studio, actor }: Context): Promise<Space[]> {
  const spaces = await studio.db.space.findMany({
    where: { id: actor.token?.spaceId },
    include: { grants: { where: { userId: actor.id } } },
    orderBy: { nameKey: 'asc' },
  });
  return spaces.flatMap(({ grants, ...space }) => {
    const input = accessInput(actor, space, grants);
    return studio.policy.access({ ...input, action: 'space.read' }).allowed ? space : [];
  });
}
