import { ACTIVE, statusOf, WITH_ARRIVAL } from '@/server/auth';
import type { UserStatus } from '@/server/auth';
import type { SpaceContext } from '@/server/platform';
import type { MemberGrant } from './change';
import { listPlaces } from './places';
import type { Place } from './places';

export interface Member {
  email: string;
  name: string;
  status: UserStatus;
  grants: MemberGrant[];
}

export async function listMembers({ studio, space }: SpaceContext): Promise<Member[]> {
  const where = { spaceId: space.id };
  const users = await studio.db.user.findMany({
    where: { grants: { some: where } },
    include: { ...WITH_ARRIVAL, grants: { where, orderBy: [{ path: 'asc' }, { id: 'asc' }] } },
    orderBy: { email: 'asc' },
  });
  return users.map((user) => ({
    email: user.email,
    name: user.name,
    status: statusOf(user),
    grants: user.grants.map(({ role, path }) => ({ role: role as MemberGrant['role'], path })),
  }));
}

/** Who can be added, and where. */
export async function grantChoices(
  context: SpaceContext,
): Promise<{ people: Pick<Member, 'email' | 'name'>[]; places: Place[] }> {
  const people = await context.studio.db.user.findMany({
    where: ACTIVE,
    select: { email: true, name: true },
    orderBy: { email: 'asc' },
  });
  return { people, places: await listPlaces(context) };
}
