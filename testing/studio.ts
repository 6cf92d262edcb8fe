import { actorOf, BOOTSTRAP_EMAIL, createToken, createUser } from '@/server/auth';
import { enterSpace } from '@/server/policy';
import { readConfig, startStudio } from '@/server/runtime';
import { apiClient, fileList } from './api';
import type { Files } from './api';
import { tempFolder } from './cli';
import { preparedDataFolder } from './data-folder';
import { uniqueName } from './falkordb';
import { hasPostgres, newPostgresDatabase } from './postgres';

async function newStorage() {
  if (!hasPostgres) return { EOM_DATA_DIR: await preparedDataFolder() };
  return { EOM_DATA_DIR: tempFolder(), DATABASE_URL: await newPostgresDatabase() };
}

/** A whole studio in this process, without pages: real database, git, policy, FalkorDB and HTTP. */
export async function startTestStudio(env: Record<string, string> = {}) {
  const config = readConfig({
    ...(env.EOM_DATA_DIR ? {} : await newStorage()),
    EOM_PORT: '0',
    EOM_BOOTSTRAP_TOKEN: 'test-admin-token',
    ...env,
  });
  const running = await startStudio(config, { pages: 'none' });
  const { studio, address: url } = running;

  const clientOf = (email: string, token: string) => ({
    email,
    token,
    api: apiClient(url, token),
    /** For `eom()`. */
    env: { EOM_URL: url, EOM_TOKEN: token },
    /** For calling a service directly. */
    async enter(space: string) {
      const actor = actorOf(await studio.db.user.findUniqueOrThrow({ where: { email } }));
      return enterSpace({ studio, actor }, space, 'space.read');
    },
  });
  const admin = clientOf(BOOTSTRAP_EMAIL, config.EOM_BOOTSTRAP_TOKEN ?? '');

  return {
    ...running,
    url,
    admin,
    /** A new account, with the given roles (or `clearance`) on a Space. */
    async person(space?: string, ...roles: string[]) {
      const email = `${uniqueName(roles[0] ?? 'person')}@example.com`;
      const { id: userId } = await createUser(studio, { email, name: email.split('@')[0] });
      for (const role of roles) {
        const { id: spaceId } = (await admin.enter(space)).space;
        await studio.db.grant.create({ data: { spaceId, userId, role } });
      }
      return { id: userId, ...clientOf(email, await createToken(studio, { userId })) };
    },
    /** A new Space of the admin's. Returns its name. */
    async space(files: Files = {}, tier?: string) {
      const name = uniqueName('space');
      await admin.api.spaces.create.mutate({ name, files: fileList(files), tier });
      return name;
    },
  };
}

export type TestStudio = Awaited<ReturnType<typeof startTestStudio>>;

const SHARED = Symbol.for('eom.testing.studio');

/** One studio for all tests of a worker. Keep to Spaces and people of your own, and never stop it. */
export function sharedStudio(): Promise<TestStudio> {
  return (globalThis[SHARED] ??= startTestStudio());
}
