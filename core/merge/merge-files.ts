import { outlineFile } from '@/core/edit';
import type { Diagnostic, SourceFile } from '@/core/model';
import { isSchemaFile, readSchema } from '@/core/read';
import type { ReadCache, ReadOptions } from '@/core/read';
import { byPath, errorsOf, read } from './reading';
import { resolverOf } from './resolutions';
import type { Resolver } from './resolutions';
import { SchemaMerge } from './schema-merge';
import type { Conflict, MergeInput, MergeResult, Side } from './types';
import { allKeys, mapVersions, SIDES, versionsAt } from './versions';
import type { Versions } from './versions';
import { mergeWholeFile } from './whole-files';

type Files = Versions<Map<string, SourceFile>>;

/** From here on, files with the same text are the same object, and so are parsed once. */
function shareFiles(input: MergeInput): Files {
  const files = mapVersions(input, byPath);
  for (const [from, to] of [
    ['theirs', 'ours'],
    ['ours', 'base'],
    ['theirs', 'base'],
  ] as const) {
    for (const [path, file] of files[from]) {
      if (files[to].get(path)?.text === file.text) files[to].set(path, file);
    }
  }
  return files;
}

function areSame(a: Map<string, SourceFile>, b: Map<string, SourceFile>): boolean {
  return a.size === b.size && [...a].every(([path, file]) => b.get(path) === file);
}

/** Settles the files that cannot be merged on meaning, by making them the same in every version. */
function settleWholeFiles(given: Files, resolver: Resolver): [Files, Conflict[]] {
  const files = mapVersions(given, (version) => new Map(version));
  const conflicts: Conflict[] = [];
  for (const path of allKeys(given)) {
    const versions = versionsAt(given, path);
    const distinct = new Set(Object.values<SourceFile | undefined>({ ...versions }));
    if (distinct.size === 1) continue;
    if (isSchemaFile(path) && [...distinct].every((file) => !file || outlineFile(file))) continue;
    const { file, conflict } = mergeWholeFile(versions, resolver);
    mapVersions(files, (version) => (file ? version.set(path, file) : version.delete(path)));
    if (conflict) conflicts.push(conflict);
  }
  return [files, conflicts];
}

function mergeDiverged(
  given: Files,
  resolver: Resolver,
  cache: ReadCache,
): { files: SourceFile[]; conflicts: Conflict[] } {
  const schemaFiles = (version: Map<string, SourceFile>): SourceFile[] =>
    [...version.values()].filter(({ path }) => isSchemaFile(path));
  const [files, fileConflicts] = settleWholeFiles(given, resolver);
  const readings = mapVersions(files, (version) =>
    read(schemaFiles(version), { cache, skipValidation: true }),
  );
  let inherited: Set<string> | undefined;
  const isInherited = (error: Diagnostic): boolean => {
    const errors = (side: Side): Diagnostic[] =>
      errorsOf(readSchema(schemaFiles(given[side]), { cache, warnings: false }));
    inherited ??= new Set(SIDES.flatMap(errors).map(({ message }) => message));
    return inherited.has(error.message);
  };
  const merged = new SchemaMerge(readings, { resolver, cache, isInherited }).run();
  return {
    files: [...merged.files, ...[...files.ours.values()].filter(({ path }) => !isSchemaFile(path))],
    conflicts: [...fileConflicts, ...merged.conflicts],
  };
}

/**
 * Merges two lines of change to a set of files, on meaning. A file that comes out as one side has
 * it is returned as that very object, so that caches keyed by it stay warm.
 */
export function mergeFiles(
  input: MergeInput,
  { cache = new WeakMap() }: ReadOptions = {},
): MergeResult {
  const given = shareFiles(input);
  const resolver = resolverOf(input);
  const isOursEnough = areSame(given.theirs, given.base) || areSame(given.theirs, given.ours);
  const whole = isOursEnough ? given.ours : areSame(given.ours, given.base) && given.theirs;
  const { files, conflicts } = whole
    ? { files: [...whole.values()], conflicts: [] }
    : mergeDiverged(given, resolver, cache);
  const isSettled = ({ id, problem }: Conflict): boolean =>
    problem === undefined && resolver(id) !== undefined;
  return {
    files: files.sort((a, b) => (a.path < b.path ? -1 : 1)),
    conflicts: conflicts.filter((conflict) => !isSettled(conflict)),
    resolved: conflicts.filter(isSettled),
  };
}
