/** Schema files on this computer's disk. */
import { mkdirSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '@/core/model';
import { fileTooLarge, isSchemaFile, isSchemaFolder, languageOf, LARGEST_FILE } from '@/core/read';
import { decodeText } from '@/core/text';
import { CliError } from './output';

const EXTENSIONS = '.yaml, .yml, .tql or .gql';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a part of its path is a file, not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its links form a loop',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

function attempt<Result>(verb: 'read' | 'write', target: string, act: () => Result): Result {
  try {
    return act();
  } catch (thrown) {
    const { code = '', message } = thrown as NodeJS.ErrnoException;
    const cause = CAUSES[code] ?? message;
    throw new CliError(`Cannot ${verb} ${target}: ${cause}.`, 2, `cannot-${verb}`);
  }
}

/** Most files fit, which spares each a `stat` and a buffer of its own. */
const smallFile = Buffer.allocUnsafe(2 ** 16);

/** Undefined for a file over the limit. The bytes last until the next call. */
function readBytes(file: string): Uint8Array | undefined {
  const descriptor = openSync(file, 'r');
  try {
    for (let length = 0; length < smallFile.length;) {
      const count = readSync(descriptor, smallFile, length, smallFile.length - length, length);
      if (count === 0) return smallFile.subarray(0, length);
      length += count;
    }
    return fstatSync(descriptor).size > LARGEST_FILE ? undefined : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function readText(file: string): string {
  const bytes = attempt('read', file, () => readBytes(file));
  if (bytes) return decodeText(bytes);
  const { message, code } = fileTooLarge(file);
  throw new CliError(`${file}: ${message}`, 1, code);
}

/** Links are followed, but no folder is entered twice. */
function* walk(root: string, prefix: string, entered: Set<string>): Generator<string> {
  const folder = path.join(root, prefix);
  const real = attempt('read', folder, () => realpathSync.native(folder));
  if (entered.has(real)) return;
  entered.add(real);
  const entries = attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  for (const entry of entries) {
    const name = prefix + entry.name;
    const stats = entry.isSymbolicLink()
      ? statSync(path.join(root, name), { throwIfNoEntry: false })
      : entry;
    if (stats?.isDirectory()) {
      if (isSchemaFolder(name)) yield* walk(root, `${name}/`, entered);
    } else if (isSchemaFile(name) && (!stats || stats.isFile())) yield name;
  }
}

/** The schema files in a folder and below, by their paths from it. */
function listSchemaFiles(folder: string): string[] {
  return [...walk(folder, '', new Set())].sort();
}

/** The files that a PATH names, and the folder that their paths start from. */
export interface SchemaPath {
  root: string;
  files: SourceFile[];
}

export interface PathOptions {
  /** A folder with no schema file is otherwise refused, as more likely a slip than meant. */
  allowEmpty?: boolean;
}

/** Reads a file, or a folder with all below it. */
export function readSchemaPath(target: string, { allowEmpty }: PathOptions = {}): SchemaPath {
  if (!attempt('read', target, () => statSync(target)).isDirectory()) {
    if (!languageOf(target)) {
      const message = `${target} is not a schema file: its name must end in ${EXTENSIONS}.`;
      throw new CliError(message, 2, 'no-schema');
    }
    const file = { path: path.basename(target), text: readText(target) };
    return { root: path.dirname(target), files: [file] };
  }
  const names = listSchemaFiles(target);
  if (names.length === 0 && !allowEmpty) {
    throw new CliError(`${target} holds no schema file (${EXTENSIONS}).`, 2, 'no-schema');
  }
  const files = names.map((name) => ({ path: name, text: readText(`${target}/${name}`) }));
  return { root: target, files };
}

/** Writes files under a folder, which is made if need be. No path may lead out of it. */
export function writeFiles(folder: string, files: readonly SourceFile[]): void {
  const outside = files.find((file) => file.path.split(/[/\\]/).includes('..'));
  if (outside) throw new CliError(`The path ${outside.path} leads out of ${folder}.`);
  attempt('write', folder, () => mkdirSync(folder, { recursive: true }));
  for (const file of files) {
    const target = path.join(folder, file.path);
    attempt('write', target, () => {
      mkdirSync(path.dirname(target), { recursive: true });
      writeFileSync(target, file.text);
    });
  }
}
