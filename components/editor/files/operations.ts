/** What the file tree's commands change. Each throws the reason why it cannot be done. */
import type { SourceFile } from '@/core/model';
import { clashAmong, isBinaryFile, pathFault } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import { isFolder, isWithin } from './tree-rows';

function requireRoom(staying: SourceFile[], arriving: SourceFile[]): void {
  const paths = staying.map(({ path }) => path);
  const taken = new Set(paths);
  const fault =
    arriving
      .map(({ path }) => (taken.has(path) ? `\`${path}\` already exists.` : pathFault(path)))
      .find(Boolean) ?? clashAmong([...paths, ...arriving.map(({ path }) => path)]);
  if (fault) throw new Error(fault);
}

export function creating(files: SourceFile[], path: string): FileChange[] {
  if (isBinaryFile(path)) throw new Error('A `.wasm` file is compiled, not written here.');
  const file = { path, text: /\.[tg]ql$/i.test(path) ? 'define\n\n' : '' };
  requireRoom(files, [file]);
  return [file];
}

export function deleting(files: SourceFile[], target: string): FileChange[] {
  return files
    .filter(({ path }) => isWithin(path, target))
    .map(({ path }) => ({ path, text: null }));
}

/** Where a file is after a file or folder has moved. A folder moved to `''` empties into the root. */
export function pathAfterMove(path: string, from: string, to: string): string {
  if (!isWithin(path, from)) return path;
  return isFolder(from) ? to.replace(/([^/])$/, '$1/') + path.slice(from.length) : to;
}

export function moving(files: SourceFile[], from: string, to: string): FileChange[] {
  const moved = files
    .filter(({ path }) => isWithin(path, from))
    .map(({ path, text }) => ({ path: pathAfterMove(path, from, to), text }));
  requireRoom(
    files.filter(({ path }) => !isWithin(path, from)),
    moved,
  );
  const arrivals = new Set(moved.map(({ path }) => path));
  return [...deleting(files, from).filter(({ path }) => !arrivals.has(path)), ...moved];
}

/** An uploaded file replaces the one at its path. */
export function uploading(files: SourceFile[], uploaded: SourceFile[]): FileChange[] {
  const replaced = new Set(uploaded.map(({ path }) => path));
  requireRoom(
    files.filter(({ path }) => !replaced.has(path)),
    uploaded,
  );
  return uploaded;
}
