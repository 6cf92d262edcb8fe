import { isSchemaFile } from '@/core/read/paths';
import { roleOfYamlFile } from '@/core/yaml/keys';
import type { WorkspaceState } from '../workspace/workspace';

export type FileStatus = 'added' | 'changed' | 'deleted';

export interface TreeRow {
  /** A folder's ends in `/`. */
  path: string;
  name: string;
  depth: number;
  status?: FileStatus;
}

export function isFolder(path: string): boolean {
  return path.endsWith('/');
}

/** The file itself, or everything in the folder. */
export function isWithin(path: string, target: string): boolean {
  return isFolder(target) ? path.startsWith(target) : path === target;
}

export function statusesOf({ base, changes }: WorkspaceState): [string, FileStatus][] {
  return [...changes].map(([path, text]) => [
    path,
    text === null ? 'deleted' : base.has(path) ? 'changed' : 'added',
  ]);
}

/** Folders first, then by name, with what is in a closed folder left out. */
export function treeRows(
  paths: Iterable<string>,
  statuses: Map<string, FileStatus>,
  closed: ReadonlySet<string>,
): TreeRow[] {
  const keyed = [...new Set([...paths, ...statuses.keys()])].map((path) => ({
    path,
    key: path.replace(/[^/]*\//g, '\0$&').toLowerCase(),
  }));
  const rows = new Map<string, TreeRow>();
  for (const { path } of keyed.sort((a, b) => (a.key < b.key ? -1 : 1))) {
    let prefix = '';
    for (const [depth, part] of path.split(/(?<=\/)/).entries()) {
      prefix += part;
      rows.set(prefix, {
        path: prefix,
        name: part.replace('/', ''),
        depth,
        status: statuses.get(prefix),
      });
      if (closed.has(prefix)) break;
    }
  }
  return [...rows.values()];
}

/** The file to show when none is asked for: one with definitions, if there is any. */
export function firstFile({ base, changes }: WorkspaceState): string | undefined {
  const paths = [...base.keys(), ...changes.keys()].filter((path) => changes.get(path) !== null);
  return (
    paths.find((path) => isSchemaFile(path) && roleOfYamlFile(path) === 'definitions') ?? paths[0]
  );
}
