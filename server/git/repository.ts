import { rm } from 'node:fs/promises';
import path from 'node:path';
import git from 'isomorphic-git';
import { MAIN } from '@/core/repository';
import { perStudio, RecentCache } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { atomicFs } from './atomic-fs';
import { updateTree, writeBlobs } from './objects';
import type { FileChanges, GitFolder } from './objects';

export interface Person {
  name: string;
  email: string;
}

export interface NewCommit {
  /** The changes are made to the files of the first. */
  parents: string[];
  changes: FileChanges;
  message: string;
  author: Person;
  at?: Date;
}

export interface Commit {
  id: string;
  parents: string[];
  message: string;
  author: Person;
  at: Date;
}

/** Path → blob id. */
export type Listing = ReadonlyMap<string, string>;

/** A signature is one line, delimited by angle brackets. */
function signaturePart(text: string): string {
  return text.replace(/[<>\p{Cc}]/gu, '').trim() || 'unknown';
}

/** A Space's bare repository. Objects are only ever added, so nothing here needs a lock. */
export class Repository {
  readonly folder: GitFolder;

  constructor(
    gitdir: string,
    private readonly trees: RecentCache<Listing>,
  ) {
    this.folder = { fs: atomicFs, gitdir, cache: {} };
  }

  async create(): Promise<void> {
    await git.init({ ...this.folder, bare: true, defaultBranch: MAIN });
  }

  async remove(): Promise<void> {
    await rm(this.folder.gitdir, { recursive: true, force: true });
  }

  async list(commit: string): Promise<Listing> {
    return this.listTree(await this.treeOf(commit));
  }

  async readBlob(oid: string): Promise<Buffer> {
    const { blob } = await git.readBlob({ ...this.folder, oid });
    return Buffer.from(blob.buffer, blob.byteOffset, blob.length);
  }

  async readText(commit: string, file: string): Promise<string | undefined> {
    const blob = (await this.list(commit)).get(file);
    return blob && (await this.readBlob(blob)).toString();
  }

  /** Writes a commit and moves no ref. */
  async commit({ parents, changes, message, author, at = new Date() }: NewCommit): Promise<string> {
    const { folder } = this;
    const start = parents[0] && (await this.treeOf(parents[0]));
    const tree =
      (await updateTree(folder, start, await writeBlobs(folder, changes))) ??
      (await git.writeTree({ ...folder, tree: [] }));
    const signature = {
      name: signaturePart(author.name),
      email: signaturePart(author.email),
      timestamp: Math.floor(at.getTime() / 1000),
      timezoneOffset: 0,
    };
    const text = `${message.trim()}\n`;
    return git.writeCommit({
      ...folder,
      commit: { tree, parent: parents, message: text, author: signature, committer: signature },
    });
  }

  async readCommit(id: string): Promise<Commit> {
    const { parent, message, author } = (await git.readCommit({ ...this.folder, oid: id })).commit;
    return {
      id,
      parents: parent,
      message: message.trim(),
      author: { name: author.name, email: author.email },
      at: new Date(author.timestamp * 1000),
    };
  }

  /** From `head` back along first parents, newest first, up to a commit that `isKnown`. */
  async log(head: string, isKnown: (commit: string) => boolean): Promise<Commit[]> {
    const commits: Commit[] = [];
    for (let id: string | undefined = head; id && !isKnown(id); id = commits.at(-1)!.parents[0]) {
      commits.push(await this.readCommit(id));
    }
    return commits;
  }

  private async treeOf(commit: string): Promise<string> {
    return (await git.readCommit({ ...this.folder, oid: commit })).commit.tree;
  }

  private listTree(oid: string): Promise<Listing> {
    return this.trees.get(oid, async () => {
      const listing = new Map<string, string>();
      for (const entry of (await git.readTree({ ...this.folder, oid })).tree) {
        if (entry.type === 'blob') listing.set(entry.path, entry.oid);
        if (entry.type !== 'tree') continue;
        for (const [inner, blob] of await this.listTree(entry.oid)) {
          listing.set(`${entry.path}/${inner}`, blob);
        }
      }
      return listing;
    });
  }
}

const treesOf = perStudio(() => new RecentCache<Listing>(200));

export function repositoryOf(studio: Studio, spaceId: string): Repository {
  const gitdir = path.join(studio.config.EOM_DATA_DIR, 'repos', `${spaceId}.git`);
  return new Repository(gitdir, treesOf(studio));
}
