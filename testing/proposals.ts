import { commit } from './api';
import type { Api, Files } from './api';
import { uniqueName } from './falkordb';

/** Commits the files on a new branch and proposes it. The result can be passed to the API as it is. */
export async function propose(api: Api, space: string, files: Files, title = 'A change') {
  const branch = uniqueName('branch');
  await commit(api, space, branch, files);
  const { number } = await api.proposals.open.mutate({ space, branch, title });
  return { space, number, branch };
}

/** Proposes and merges at once, in a Space of the experimental tier. Returns the new version. */
export async function release(api: Api, space: string, files: Files) {
  const target = await propose(api, space, files);
  return (await api.proposals.merge.mutate({ ...target, confirm: true })).version;
}

export function approve({ api }: { api: Api }, target: { space: string; number: number }) {
  return api.proposals.review.mutate({ ...target, verdict: 'approved' });
}
