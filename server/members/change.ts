import { ROLES } from '@/core/policy';
import { recordAudit } from '@/server/audit';
import { ACTIVE, inviteUser, refuseInactive, requireUser } from '@/server/auth';
import type { InvitationLink } from '@/server/auth';
import type { Tx } from '@/server/db';
import { notify } from '@/server/notifications';
import { announce, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { authorize, CLEARANCE } from '@/server/policy';
import { findPlace } from './places';

export const GRANTABLE = [...ROLES, CLEARANCE] as const;

export interface MemberGrant {
  role: (typeof GRANTABLE)[number];
  /** A folder; empty for the whole Space. */
  path: string;
}

/** Makes a change to grants, unless it would take the Space's last admin away. */
function changeGrants<Result>(
  { studio, space }: SpaceContext,
  change: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  const where = { spaceId: space.id, role: 'admin', path: '', user: ACTIVE };
  return studio.locks.exclusive(`members:${space.id}`, () =>
    studio.transaction(async (tx) => {
      const hadAdmin = (await tx.grant.count({ where })) > 0;
      const result = await change(tx);
      if (!hadAdmin || (await tx.grant.count({ where })) > 0) return result;
      throw new StudioError(
        'CONFLICT',
        'That would leave the Space without an admin. Make someone else an admin first.',
      );
    }),
  );
}

interface Addition extends MemberGrant {
  email: string;
  /** The role that they had in that place. */
  replaced?: string;
  invitation?: InvitationLink & { email: string };
}

/** A person has one role in each place, so a new one replaces the old. Clearance stands beside it. */
export async function addMember(
  context: SpaceContext,
  input: MemberGrant & { email: string; invite: boolean },
): Promise<Addition> {
  const { studio, actor, space } = context;
  const { email, role } = input;
  const path = await findPlace(context, input.path);
  if (role === CLEARANCE && path) {
    throw new StudioError(
      'BAD_REQUEST',
      'Clearance is granted on the whole Space, not on a folder.',
    );
  }
  await authorize(context, 'member.manage', { paths: [path] });
  if (input.invite) await authorize({ studio, actor }, 'studio.admin');

  return changeGrants(context, async (tx) => {
    const invitation = input.invite ? await inviteUser({ studio, actor }, { email }) : undefined;
    const user = await requireUser(studio, email);
    refuseInactive(user);
    const place = { spaceId: space.id, userId: user.id, path };
    const held = await tx.grant.findFirst({
      where: { ...place, role: role === CLEARANCE ? role : { not: CLEARANCE } },
    });
    if (held?.role === role) return { email, role, path, invitation };

    if (held) await tx.grant.update({ where: { id: held.id }, data: { role } });
    else await tx.grant.create({ data: { ...place, role } });
    const details = { role, path: path || undefined, replaced: held?.role };
    await recordAudit(tx, context, { action: 'member.add', target: email, details });
    await notify(tx, {
      spaceId: space.id,
      recipients: user.id === actor.id ? [] : [email],
      event: 'member.added',
      title: `${actor.name} granted \`${role}\`${path && ` on \`${path}\``} to ${user.name}`,
      path: '',
    });
    return { ...details, email, path, invitation };
  });
}

/** Revokes the person's grants that match; with neither a role nor a path, all of them. */
export async function removeMember(
  context: SpaceContext,
  { email, role, ...input }: Partial<MemberGrant> & { email: string },
): Promise<{ email: string; removed: { role: string; path: string }[] }> {
  const path = input.path && (await findPlace(context, input.path));
  return changeGrants(context, async (tx) => {
    const { id: userId } = await requireUser(context.studio, email);
    const where = { spaceId: context.space.id, userId, role, path };
    const removed = await tx.grant.findMany({ where, select: { role: true, path: true } });
    if (removed.length === 0) {
      throw new StudioError('NOT_FOUND', `\`${email}\` holds no such grant in this Space.`);
    }
    await authorize(context, 'member.manage', { paths: removed.map((grant) => grant.path) });
    await tx.grant.deleteMany({ where });
    for (const grant of removed) {
      const details = { role: grant.role, path: grant.path || undefined };
      await recordAudit(tx, context, { action: 'member.remove', target: email, details });
    }
    // They may no longer hear the Space's own events.
    announce(tx, { topic: 'member.remove', userId });
    return { email, removed };
  });
}
