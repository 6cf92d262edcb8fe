import { REGISTRY_LANGUAGES } from '@/core/sdk';
import type { SdkPush, SdkRegistry, Space, Tx } from '@/server/db';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { announce, messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { buildSdk } from './build';
import { UPLOADERS } from './upload';

const TOPIC = 'sdk.push';

/** Returns whether it went through. Either way the push's row says so. */
async function attemptPush(
  studio: Studio,
  registry: SdkRegistry & { space: Space },
  { id, version }: SdkPush,
): Promise<boolean> {
  let data: Pick<SdkPush, 'pushedAt' | 'error'>;
  try {
    const { space, kind } = registry;
    const file = await buildSdk({ studio, space }, { language: REGISTRY_LANGUAGES[kind], version });
    const later = { registryId: registry.id, id: { gt: id }, pushedAt: { not: null } };
    const isLatest = (await studio.db.sdkPush.count({ where: later })) === 0;
    await UPLOADERS[kind]({ studio, registry, file, isLatest });
    data = { pushedAt: new Date(), error: null };
  } catch (thrown) {
    studio.stopping.throwIfAborted();
    const error = messageOf((thrown as Error).cause ?? thrown).replaceAll('\0', '');
    data = { pushedAt: null, error: error.slice(0, 300) || 'The registry cannot be reached.' };
  }
  await studio.transaction(async (tx) => {
    await tx.sdkPush.updateMany({ where: { id }, data });
    announce(tx, { topic: TOPIC, spaceId: registry.spaceId });
  });
  return data.pushedAt !== null;
}

/** Oldest first. A version that a registry refuses does not hold back those after it. */
async function pushOwed(studio: Studio, registryId: string): Promise<void> {
  const registry = await studio.db.sdkRegistry.findUnique({
    where: { id: registryId },
    include: { space: true, pushes: { where: { pushedAt: null }, orderBy: { id: 'asc' } } },
  });
  if (!registry) return;
  const failed: string[] = [];
  for (const push of registry.pushes) {
    if (!(await attemptPush(studio, registry, push))) failed.push(push.version);
  }
  if (failed.length > 0) throw new Error(`${registry.url} lacks ${failed.join(', ')}.`);
}

export const sdkPushJob: JobDefinition<{ registryId: string }> = {
  name: TOPIC,
  attempts: 16,
  run: (studio, { registryId }) =>
    studio.locks.exclusive(`${TOPIC}:${registryId}`, () => pushOwed(studio, registryId)),
};

/** Without a key: a job that waits out its last failure must not delay this one. */
export function queuePush(tx: Tx, registryId: string): Promise<void> {
  return enqueue(tx, sdkPushJob, { registryId });
}

/** In the transaction that records a version as published. Without a registry it adds nothing. */
export async function queueSdkPushes(tx: Tx, spaceId: string, version: string): Promise<void> {
  for (const { id: registryId } of await tx.sdkRegistry.findMany({ where: { spaceId } })) {
    const data = { registryId, version };
    const { count } = await tx.sdkPush.createMany({ data, skipDuplicates: true });
    if (count > 0) await queuePush(tx, registryId);
  }
}
