import git from 'isomorphic-git';
import type { PromiseFsClient, TreeEntry } from 'isomorphic-git';

export interface GitFolder {
  fs: PromiseFsClient;
  gitdir: string;
  cache: object;
}

/** Path → new content, or null to delete the file. */
export type FileChanges = ReadonlyMap<string, string | Uint8Array | null>;

const OPEN_FILES = 32;

/** Like `Promise.all` over a map, without opening thousands of files at once. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += OPEN_FILES) {
    results.push(...(await Promise.all(items.slice(start, start + OPEN_FILES).map(work))));
  }
  return results;
}

export async function writeBlobs(
  folder: GitFolder,
  changes: FileChanges,
): Promise<[path: string, blob: string | null][]> {
  return inBatches([...changes], async ([path, content]) => [
    path,
    content === null ? null : await git.writeBlob({ ...folder, blob: Buffer.from(content) }),
  ]);
}

/** Rewrites only the trees on the way to a change. Undefined stands for a tree with no entries. */
export async function updateTree(
  folder: GitFolder,
  oid: string | undefined,
  blobs: [path: string, blob: string | null][],
): Promise<string | undefined> {
  const { tree } = oid ? await git.readTree({ ...folder, oid }) : { tree: [] };
  const entries = new Map<string, TreeEntry>(tree.map((entry) => [entry.path, entry]));
  const below = new Map<string, typeof blobs>();
  for (const [path, blob] of blobs) {
    const slash = path.indexOf('/');
    if (slash >= 0) {
      const name = path.slice(0, slash);
      if (!below.has(name)) below.set(name, []);
      below.get(name)!.push([path.slice(slash + 1), blob]);
    } else if (blob) entries.set(path, { mode: '100644', path, oid: blob, type: 'blob' });
    else if (entries.get(path)?.type === 'blob') entries.delete(path);
  }
  for (const [path, inner] of below) {
    const existing = entries.get(path)?.type === 'tree' ? entries.get(path)!.oid : undefined;
    const updated = await updateTree(folder, existing, inner);
    if (updated) entries.set(path, { mode: '040000', path, oid: updated, type: 'tree' });
    else if (existing) entries.delete(path);
  }
  return entries.size > 0 ? git.writeTree({ ...folder, tree: [...entries.values()] }) : undefined;
}
