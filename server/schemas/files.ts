import type { SourceFile } from '@/core/model';
import { clashAmong, isAuthoredFile, isBinaryFile, pathFault } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import { inBatches, repositoryOf } from '@/server/git';
import type { FileChanges } from '@/server/git';
import { perStudio, RecentCache, StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';

export type InSpace = { id: string };

/**
 * One object for each blob at each path, for as long as anything holds it. Parsing is cached by
 * that object, so a commit costs only the files that it changed.
 */
class KnownFiles {
  private readonly files = new Map<string, WeakRef<SourceFile>>();
  private readonly gone = new FinalizationRegistry<string>((key) => {
    if (!this.get(key)) this.files.delete(key);
  });

  get(key: string): SourceFile | undefined {
    return this.files.get(key)?.deref();
  }

  add(key: string, file: SourceFile): SourceFile {
    const known = this.get(key);
    if (known) return known;
    this.files.set(key, new WeakRef(file));
    this.gone.register(file, key);
    return file;
  }
}

const cachesOf = perStudio(() => ({
  known: new KnownFiles(),
  commits: new RecentCache<SourceFile[]>(64),
}));

/** The authored files of a commit, by path. `written` spares reading back what was just committed. */
export function filesAt(
  studio: Studio,
  space: InSpace,
  commit: string,
  written: readonly SourceFile[] = [],
): Promise<SourceFile[]> {
  const { known, commits } = cachesOf(studio);
  return commits.get(`${space.id}:${commit}`, async () => {
    const repository = repositoryOf(studio, space.id);
    const given = new Map(written.map((file) => [file.path, file]));
    const files: SourceFile[] = [];
    const unread: [string, string][] = [];
    for (const [path, blob] of await repository.list(commit)) {
      const key = `${blob}:${path}`;
      const file = known.get(key) ?? (given.has(path) && known.add(key, given.get(path)!));
      if (file) files.push(file);
      else if (isAuthoredFile(path)) unread.push([path, blob]);
    }
    await inBatches(unread, async ([path, blob]) => {
      const text = (await repository.readBlob(blob)).toString(encodingOf(path));
      files.push(known.add(`${blob}:${path}`, { path, text }));
    });
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  });
}

function encodingOf(path: string): BufferEncoding {
  return isBinaryFile(path) ? 'base64' : 'utf8';
}

export function toBlobs(changes: readonly FileChange[]): FileChanges {
  return new Map(
    changes.map(({ path, text }) => [
      path,
      text === null ? null : Buffer.from(text, encodingOf(path)),
    ]),
  );
}

/** Throws unless `changes` may be made, and `result`, the files that they leave, can coexist. */
export function requireSoundFiles(
  changes: readonly FileChange[],
  result: readonly SourceFile[],
): void {
  const broken = changes.find(({ text }) => text && /\p{Cs}/u.test(text));
  const fault =
    changes.map(({ path }) => pathFault(path)).find(Boolean) ??
    clashAmong(changes.filter(({ text }) => text !== null).map(({ path }) => path)) ??
    clashAmong(result.map(({ path }) => path)) ??
    (broken && `\`${broken.path}\` holds half of a Unicode character, which cannot be stored.`);
  if (fault) throw new StudioError('BAD_REQUEST', fault);
}
