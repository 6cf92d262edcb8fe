import { recordAudit } from '@/server/audit';
import type { Visibility } from '@/server/db';
import type { SpaceContext } from '@/server/platform';
import { queueMetaRefresh } from '@/server/publish';
import { requireFreeName, SPACE_NAMES_LOCK } from './names';

export interface SpaceUpdate {
  name?: string;
  description?: string;
  visibility?: Visibility;
}

export function updateSpace(context: SpaceContext, update: SpaceUpdate): Promise<{ name: string }> {
  const { studio, space } = context;
  const { description, visibility } = update;
  return studio.locks.exclusive(SPACE_NAMES_LOCK, () =>
    studio.transaction(async (tx) => {
      const names =
        update.name === undefined ? {} : await requireFreeName(studio, update.name, space.id);
      const data = { ...names, description, visibility };
      const { name } = await tx.space.update({ where: { id: space.id }, data });
      const details = { name: update.name, description, visibility };
      await recordAudit(tx, context, { action: 'space.update', target: space.name, details });
      if (name !== space.name) await queueMetaRefresh(tx, space.id);
      return { name };
    }),
  );
}

/** An archived Space can be read, and not changed. */
export async function setArchived(context: SpaceContext, archived: boolean): Promise<void> {
  const { studio, space } = context;
  await studio.transaction(async (tx) => {
    const archivedAt = archived ? new Date() : null;
    await tx.space.update({ where: { id: space.id }, data: { archivedAt } });
    const action = archived ? 'space.archive' : 'space.unarchive';
    await recordAudit(tx, context, { action, target: space.name });
  });
}
