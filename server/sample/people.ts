import type { SpaceRole } from '@/core/policy';
import { actorOf } from '@/server/auth';
import type { SpaceContext } from '@/server/platform';

const PEOPLE = {
  author: { name: 'Sample Author', role: 'editor' },
  architect: { name: 'Sample Architect', role: 'architect' },
  'billing-owner': { name: 'Sample Billing Owner', role: 'viewer' },
  'storefront-owner': { name: 'Sample Storefront Owner', role: 'viewer' },
} satisfies Record<string, { name: string; role: SpaceRole }>;

export type SamplePerson = keyof typeof PEOPLE;

/** Makes one of the sample's accounts a member, and gives the context to act as it. */
export async function actAs(context: SpaceContext, person: SamplePerson): Promise<SpaceContext> {
  const { studio, space } = context;
  const { name, role } = PEOPLE[person];
  // The domain is reserved, so this is nobody's address.
  const email = `sample-${person}@example.invalid`;
  await studio.db.user.createMany({ data: { email, name, isSample: true }, skipDuplicates: true });
  const user = await studio.db.user.findUniqueOrThrow({ where: { email } });
  const grant = { spaceId: space.id, userId: user.id, role };
  await studio.db.grant.createMany({ data: grant, skipDuplicates: true });
  return { ...context, actor: actorOf(user) };
}
