import { pairKey, pathsOf } from '@/core/duplicates';
import type { DuplicatePair } from '@/core/duplicates';
import { recordAudit } from '@/server/audit';
import { StudioError } from '@/server/platform';
import type { SpaceContext, Studio } from '@/server/platform';

export interface Dismissal {
  paths: [string, string];
  reason: string;
  email: string;
  createdAt: Date;
}

/** By `pairKey`, newest first. */
export async function dismissalsOf(
  studio: Studio,
  spaceId: string,
): Promise<Map<string, Dismissal>> {
  const rows = await studio.db.duplicateDismissal.findMany({
    where: { spaceId },
    orderBy: { createdAt: 'desc' },
  });
  return new Map(
    rows.map(({ pair, reason, email, createdAt }) => [
      pair,
      { paths: JSON.parse(pair) as [string, string], reason, email, createdAt },
    ]),
  );
}

function named(paths: readonly string[]): string {
  return paths.map((path) => `\`${path}\``).join(' and ');
}

/** Only a pair that the radar reports can be dismissed, so that a slip in a name is caught. */
export async function dismissAmong(
  context: SpaceContext,
  reported: readonly DuplicatePair[],
  { paths, reason }: Pick<Dismissal, 'paths' | 'reason'>,
): Promise<void> {
  const { studio, space, actor } = context;
  const pair = pairKey(paths);
  if (!reported.some((candidate) => pairKey(pathsOf(candidate)) === pair)) {
    throw new StudioError('NOT_FOUND', `${named(paths)} are not reported as duplicates.`);
  }
  const id = { spaceId: space.id, pair };
  const word = { reason, email: actor.email, createdAt: new Date() };
  await studio.transaction(async (tx) => {
    await tx.duplicateDismissal.upsert({
      where: { spaceId_pair: id },
      create: { ...id, ...word },
      update: word,
    });
    const target = paths.join(', ');
    await recordAudit(tx, context, { action: 'duplicate.dismiss', target, details: { reason } });
  });
}

export function withdrawDismissal(context: SpaceContext, paths: [string, string]): Promise<void> {
  return context.studio.transaction(async (tx) => {
    const where = { spaceId: context.space.id, pair: pairKey(paths) };
    const { count } = await tx.duplicateDismissal.deleteMany({ where });
    if (count === 0) throw new StudioError('NOT_FOUND', `${named(paths)} are not dismissed.`);
    await recordAudit(tx, context, { action: 'duplicate.restore', target: paths.join(', ') });
  });
}
