import { describe, expect, it } from 'vitest';
import { ROLES } from '@/core/policy';
import { actorOf } from '@/server/auth';
import { sharedStudio } from '@/testing/studio';
import { appRouter } from './root';

const PUBLIC = ['auth.acceptInvitation', 'auth.invitation', 'auth.options', 'auth.setUp'];

/** Written apart from the Rego, so that a slip in either shows. */
const LEAST_ROLE = {
  'space.read': 'viewer',
  'proposal.comment': 'viewer',
  'proposal.review': 'viewer',
  'data.read': 'viewer',
  'data.query': 'viewer',
  'branch.write': 'editor',
  'proposal.merge': 'editor',
  'data.write': 'editor',
  'action.invoke': 'editor',
  'audit.read': 'steward',
  'branch.manage': 'steward',
  'proposal.reject': 'steward',
  'release.retry': 'steward',
  'release.rollback': 'architect',
  'member.manage': 'admin',
  'space.manage': 'admin',
};

/** Mutations that ask only for the right to read: they change nothing of value, or authorise inside. */
const READERS_MAY_CALL = [
  'actions.invoke',
  'actions.revert',
  'health.measure',
  'layouts.forget',
  'layouts.save',
  'proposals.recheck',
];

const t = await sharedStudio();
const space = await t.space({ 'a.yaml': 'object_type: a\n' });

async function callerOf(person, token = undefined) {
  const user = await t.studio.db.user.findUniqueOrThrow({ where: { id: person.id } });
  return appRouter.createCaller({ studio: t.studio, actor: { ...actorOf(user), token } });
}

const nobody = appRouter.createCaller({ studio: t.studio, actor: undefined });
const outsider = await callerOf(await t.person());
const readOnly = await callerOf(await t.person(space, 'admin'), {
  id: 't',
  name: 't',
  scope: 'read',
});
const members = new Map();
for (const role of ROLES)
  members.set(role, await callerOf(await t.person(space, role, 'clearance')));

/** The guard runs before the rest of the input is read, so a call that lacks it shows who gets past. */
async function answer(caller, path) {
  const call = path.split('.').reduce((part, name) => part[name], caller);
  const error = await call({ space }).then(
    () => undefined,
    (thrown) => thrown,
  );
  if (error?.code === 'NOT_FOUND' && error.message.includes('no Space named')) return 'hidden';
  return ['UNAUTHORIZED', 'FORBIDDEN'].includes(error?.code) ? error.code : 'admitted';
}

describe('every procedure, for every role', () => {
  it.each(Object.entries(appRouter._def.procedures))(
    '%s',
    async (path, { _def: { meta, type } }) => {
      expect(meta.on === 'public').toBe(PUBLIC.includes(path));
      expect(await answer(nobody, path)).toBe(meta.on === 'public' ? 'admitted' : 'UNAUTHORIZED');
      if (meta.on === 'public') return;
      if (type === 'mutation' && !READERS_MAY_CALL.includes(path)) {
        expect(await answer(readOnly, path), 'a read-only token').toBe('FORBIDDEN');
      }

      if (meta.on === 'studio') {
        const expected = meta.action === 'studio.admin' ? 'FORBIDDEN' : 'admitted';
        for (const caller of [outsider, ...members.values()])
          expect(await answer(caller, path)).toBe(expected);
        return;
      }
      expect(await answer(outsider, path), 'a non-member').toBe('hidden');
      const least = ROLES.indexOf(LEAST_ROLE[meta.action]);
      expect(least, `the least role for ${meta.action}`).not.toBe(-1);
      for (const [rank, role] of ROLES.entries()) {
        expect(await answer(members.get(role), path), role).toBe(
          rank >= least ? 'admitted' : 'FORBIDDEN',
        );
      }
    },
  );
});
