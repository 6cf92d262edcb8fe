import { readVersions } from '@/core/read';
import type { Version } from '@/core/read';
import { refuseErrors } from '../diagnostics';
import { readSchemaPath } from '../files';
import type { SchemaPath } from '../files';
import { tuneForReading } from './tuning';

export type Side = SchemaPath & Version;

/** Reads the two PATHs of a comparison, and refuses either if it has errors. */
export function readSides(oldPath: string, newPath: string): [Side, Side] {
  const old = readSchemaPath(oldPath, { allowEmpty: true });
  const next = readSchemaPath(newPath, { allowEmpty: true });
  tuneForReading([...old.files, ...next.files]);
  const [before, after] = readVersions(old.files, next.files);
  refuseErrors(oldPath, old, before.diagnostics);
  refuseErrors(newPath, next, after.diagnostics);
  return [
    { ...old, ...before },
    { ...next, ...after },
  ];
}
