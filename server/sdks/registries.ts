import { defaultPackageName, packageNameFault, REGISTRY_LANGUAGES } from '@/core/sdk';
import type { RegistryKind } from '@/core/sdk';
import { recordAudit } from '@/server/audit';
import type { SdkPush, SdkRegistry } from '@/server/db';
import { allowedUrl } from '@/server/notifications';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { queuePush } from './push';

type Address = Pick<SdkRegistry, 'kind' | 'url' | 'packageName' | 'username'>;

export interface RegistryStatus extends Address {
  /** The newest version that it has. */
  pushed: Pick<SdkPush, 'version' | 'pushedAt'> | null;
  /** Oldest first. One without an error has not been tried yet. */
  owed: Pick<SdkPush, 'version' | 'error'>[];
}

export async function listRegistries({ studio, space }: SpaceContext): Promise<RegistryStatus[]> {
  const registries = await studio.db.sdkRegistry.findMany({
    where: { spaceId: space.id },
    include: { pushes: { orderBy: { id: 'asc' } } },
  });
  return registries.map(({ kind, url, packageName, username, pushes }) => {
    const newest = pushes.findLast(({ pushedAt }) => pushedAt);
    const owed = pushes.filter(({ pushedAt }) => !pushedAt);
    return {
      kind,
      url,
      packageName,
      username,
      pushed: newest ? { version: newest.version, pushedAt: newest.pushedAt } : null,
      owed: owed.map(({ version, error }) => ({ version, error })),
    };
  });
}

/** New credentials for the same package keep what is owed. Any other change starts afresh. */
export async function setRegistry(
  context: SpaceContext,
  given: Address & { password: string },
): Promise<void> {
  const { studio, space } = context;
  const { kind, username } = given;
  const language = REGISTRY_LANGUAGES[kind];
  const packageName = given.packageName || defaultPackageName(language, space.name);
  const fault = packageNameFault(language, packageName);
  if (fault) throw new StudioError('BAD_REQUEST', fault);
  const { href: url } = await allowedUrl(studio, given.url);
  const credentials = { username, password: studio.secrets.encrypt(given.password) };
  const key = { spaceId: space.id, kind };
  await studio.transaction(async (tx) => {
    await tx.sdkRegistry.deleteMany({ where: { ...key, NOT: { url, packageName } } });
    const { id: registryId } = await tx.sdkRegistry.upsert({
      where: { spaceId_kind: key },
      create: { ...key, url, packageName, ...credentials },
      update: credentials,
    });
    const { dataVersion: version } = await tx.space.findUniqueOrThrow({ where: { id: space.id } });
    if (version)
      await tx.sdkPush.createMany({ data: { registryId, version }, skipDuplicates: true });
    await queuePush(tx, registryId);
    await recordAudit(tx, context, {
      action: 'sdk_registry.set',
      target: `${packageName} at ${url}`,
    });
  });
}

export async function removeRegistry(context: SpaceContext, kind: RegistryKind): Promise<void> {
  await context.studio.transaction(async (tx) => {
    const { count } = await tx.sdkRegistry.deleteMany({
      where: { spaceId: context.space.id, kind },
    });
    if (count > 0) await recordAudit(tx, context, { action: 'sdk_registry.remove', target: kind });
  });
}

export async function retryPushes(context: SpaceContext, kind: RegistryKind): Promise<void> {
  await context.studio.transaction(async (tx) => {
    const registry = await tx.sdkRegistry.findFirst({ where: { spaceId: context.space.id, kind } });
    if (!registry) throw new StudioError('NOT_FOUND', `This Space has no ${kind} registry.`);
    await tx.sdkPush.updateMany({ where: { registryId: registry.id }, data: { error: null } });
    await queuePush(tx, registry.id);
    await recordAudit(tx, context, { action: 'sdk_registry.retry', target: kind });
  });
}
