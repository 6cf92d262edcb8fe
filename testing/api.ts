import { createTRPCClient, httpLink } from '@trpc/client';
import type { AppRouter } from '@/server/api';

/** A client of the real HTTP API. Without a token it is nobody. */
export function apiClient(url: string, token?: string) {
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  const link = httpLink({ url: `${url}/api/trpc`, methodOverride: 'POST', headers });
  return createTRPCClient<AppRouter>({ links: [link] });
}

export type Api = ReturnType<typeof apiClient>;

/** Path → text. In a commit, null deletes the file. */
export type Files = Record<string, string | null>;

export function fileList(files: Files) {
  return Object.entries(files).map(([path, text]) => ({ path, text }));
}

/** Commits on the branch's newest commit, creating the branch if there is none. */
export async function commit(api: Api, space: string, branch: string, files: Files) {
  const branches = await api.branches.list.query({ space });
  const { head } =
    branches.find(({ name }) => name === branch) ??
    (await api.branches.create.mutate({ space, name: branch }));
  const changes = fileList(files);
  return api.branches.commit.mutate({ space, branch, parent: head, message: 'Edit', changes });
}
