import { branchNameFault } from '@/core/repository';
import { recordAudit } from '@/server/audit';
import type { Branch } from '@/server/db';
import { mirrorRefs } from '@/server/git';
import { settleSandbox } from '@/server/graphs';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { branchNameKey } from '@/server/schemas';

/** Git keeps refs as files, so `a` and `a/b` cannot both exist. */
function clashWith(key: string, { liveName, name }: Branch): string | undefined {
  if (key === liveName) return `There is a branch \`${name}\` already. Choose another name.`;
  if (!key.startsWith(`${liveName}/`) && !liveName!.startsWith(`${key}/`)) return undefined;
  return `That name cannot stand beside the branch \`${name}\`: one would be the other's folder.`;
}

export async function createBranch(context: SpaceContext, given: string): Promise<Branch> {
  const { studio, actor, space } = context;
  const name = given.trim().normalize('NFC');
  const fault = branchNameFault(name);
  if (fault) throw new StudioError('BAD_REQUEST', fault);

  const liveName = branchNameKey(name);
  const spaceId = space.id;
  const branch = await studio.locks.exclusive(`branch names:${spaceId}`, () =>
    studio.transaction(async (tx) => {
      const others = await tx.branch.findMany({ where: { spaceId, liveName: { not: null } } });
      const clash = others.map((other) => clashWith(liveName, other)).find(Boolean);
      if (clash) throw new StudioError('CONFLICT', clash);
      const { head } = await tx.space.findUniqueOrThrow({ where: { id: spaceId } });
      const created = await tx.branch.create({
        data: { spaceId, name, liveName, head, base: head, committers: [], createdById: actor.id },
      });
      await recordAudit(tx, context, { action: 'branch.create', target: name });
      await settleSandbox(tx, created.id);
      return created;
    }),
  );
  await mirrorRefs(studio, spaceId);
  return branch;
}
