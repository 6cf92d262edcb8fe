import git from 'isomorphic-git';
import type { HttpClient } from 'isomorphic-git';
import type { Mirror, Tx } from '@/server/db';
import { MAIN, mirrorRefs, repositoryOf } from '@/server/git';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { allowedUrl } from '@/server/notifications';
import { announce, messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';

const TIMEOUT_MS = 300_000;

/** Follows no redirect, which could lead the password to a host that nobody allowed. */
function httpClient(studio: Studio): HttpClient {
  return {
    async request({ url, method, headers, body }) {
      const chunks: Uint8Array[] = [];
      for await (const chunk of body ?? []) chunks.push(chunk);
      const response = await fetch(await allowedUrl(studio, url), {
        method,
        headers,
        body: body && Buffer.concat(chunks),
        redirect: 'manual',
        signal: AbortSignal.any([studio.stopping, AbortSignal.timeout(TIMEOUT_MS)]),
      });
      const { status: statusCode, statusText: statusMessage } = response;
      const answer = response.body?.values() as AsyncIterableIterator<Uint8Array> | undefined;
      return {
        url,
        statusCode,
        statusMessage,
        headers: Object.fromEntries(response.headers),
        body: answer,
      };
    },
  };
}

/** Never forced: what someone else pushed there is not ours to overwrite. */
async function pushMain(
  studio: Studio,
  { spaceId, url, username, password }: Mirror,
): Promise<string> {
  await mirrorRefs(studio, spaceId);
  const { folder } = repositoryOf(studio, spaceId);
  const commit = await git.resolveRef({ ...folder, ref: MAIN });
  const onAuth = (): object => ({ username, password: studio.secrets.decrypt(password) });
  await git.push({ ...folder, http: httpClient(studio), url, ref: MAIN, remoteRef: MAIN, onAuth });
  return commit;
}

export const mirrorJob: JobDefinition<{ spaceId: string }> = {
  name: 'mirror.push',
  attempts: 12,
  concurrency: 1,
  async run(studio, { spaceId }) {
    const mirror = await studio.db.mirror.findUnique({ where: { spaceId } });
    if (!mirror) return;
    const record = (data: Partial<Mirror>): Promise<void> =>
      studio.transaction(async (tx) => {
        await tx.mirror.updateMany({ where: { spaceId, url: mirror.url }, data });
        announce(tx, { topic: 'mirror.push', spaceId });
      });
    try {
      await record({
        pushedCommit: await pushMain(studio, mirror),
        pushedAt: new Date(),
        error: null,
      });
    } catch (thrown) {
      // Not rethrown as it is: git's error carries the remote's whole answer into the log.
      const error = messageOf((thrown as Error).cause ?? thrown)
        .replaceAll('\0', '')
        .slice(0, 300);
      await record({ error });
      return Promise.reject(new Error(error));
    }
  },
};

export async function queueMirrorPush(tx: Tx, spaceId: string): Promise<void> {
  if ((await tx.mirror.count({ where: { spaceId } })) === 0) return;
  await enqueue(tx, mirrorJob, { spaceId }, { key: spaceId });
}
