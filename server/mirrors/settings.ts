import { recordAudit } from '@/server/audit';
import { allowedUrl } from '@/server/notifications';
import type { SpaceContext } from '@/server/platform';
import { queueMirrorPush } from './push';

export interface MirrorStatus {
  url: string;
  isCurrent: boolean;
  pushedAt: Date | null;
  error: string | null;
}

export async function readMirror({ studio, space }: SpaceContext): Promise<MirrorStatus | null> {
  const mirror = await studio.db.mirror.findUnique({ where: { spaceId: space.id } });
  if (!mirror) return null;
  const { url, pushedCommit, pushedAt, error } = mirror;
  return { url, isCurrent: pushedCommit === space.head, pushedAt, error };
}

export async function setMirror(
  context: SpaceContext,
  remote: { url: string; username: string; password: string },
): Promise<void> {
  const { studio, space } = context;
  const { href: url } = await allowedUrl(studio, remote.url);
  const password = studio.secrets.encrypt(remote.password);
  await studio.transaction(async (tx) => {
    await tx.mirror.deleteMany({ where: { spaceId: space.id } });
    await tx.mirror.create({
      data: { spaceId: space.id, url, username: remote.username, password },
    });
    await recordAudit(tx, context, { action: 'mirror.set', target: url });
    await queueMirrorPush(tx, space.id);
  });
}

export async function removeMirror(context: SpaceContext): Promise<void> {
  const { studio, space } = context;
  await studio.transaction(async (tx) => {
    const { count } = await tx.mirror.deleteMany({ where: { spaceId: space.id } });
    if (count > 0) await recordAudit(tx, context, { action: 'mirror.remove', target: space.name });
  });
}
