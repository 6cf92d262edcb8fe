import { toJson } from '@/server/db';
import type { Prisma, Release } from '@/server/db';
import { announce, messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { queueSdkPushes } from '@/server/sdks';
import type { Progress } from '@/server/stores';
import { DATA_TARGET } from './targets';

const PROGRESS_EVERY_MS = 700;

type Entry = Omit<Prisma.PublicationCreateManyInput, 'releaseId' | 'target'>;

/** Passes on only as many reports as a person can read. Quick work makes none. */
export function throttled(
  report: (progress: Progress) => Promise<void>,
): (progress: Progress) => Promise<void> {
  let lastAt = Date.now();
  return async (progress) => {
    if (Date.now() - lastAt < PROGRESS_EVERY_MS) return;
    lastAt = Date.now();
    await report(progress);
  };
}

/** One release's entry for one store. */
export class JournalEntry {
  constructor(
    private readonly studio: Studio,
    private readonly release: Release,
    private readonly target: string,
  ) {}

  started(): Promise<void> {
    return this.write({ state: 'running', error: null, startedAt: new Date(), finishedAt: null });
  }

  progressed(progress: Progress): Promise<void> {
    return this.write({ state: 'running', progress: toJson(progress) });
  }

  applied(): Promise<void> {
    const { spaceId, version } = this.release;
    return this.studio.transaction(async (tx) => {
      const now = new Date();
      await this.write({ state: 'applied', error: null, finishedAt: now });
      const dataVersion = this.target === DATA_TARGET ? version : undefined;
      await tx.space.update({
        where: { id: spaceId },
        data: { dataVersion, storesChangedAt: now },
      });
      if (dataVersion) await queueSdkPushes(tx, spaceId, dataVersion);
    });
  }

  failed(cause: unknown): Promise<void> {
    const error = messageOf(cause).replaceAll('\0', '');
    return this.write({ state: 'failed', error, finishedAt: new Date() });
  }

  private write(entry: Entry): Promise<void> {
    const key = { releaseId: this.release.id, target: this.target };
    return this.studio.transaction(async (tx) => {
      await tx.publication.upsert({
        where: { releaseId_target: key },
        create: { ...key, ...entry },
        update: entry,
      });
      announce(tx, { topic: 'release.progress', spaceId: this.release.spaceId });
    });
  }
}

export async function isApplied(
  studio: Studio,
  release: Release,
  target: string,
): Promise<boolean> {
  const where = { releaseId: release.id, target, state: 'applied' } as const;
  return (await studio.db.publication.count({ where })) > 0;
}
