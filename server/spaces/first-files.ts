import { isMap, parseDocument } from 'yaml';
import { locateDiagnostics, SETTINGS_FILE } from '@/core/model';
import type { SourceFile, Tier } from '@/core/model';
import { withChanges } from '@/core/repository';
import { StudioError } from '@/server/platform';
import { readFiles, requireSoundFiles } from '@/server/schemas';
import type { Reading } from '@/server/schemas';

const ERRORS_IN_MESSAGE = 10;

function requireValid({ files, diagnostics }: Reading): void {
  const errors = locateDiagnostics(
    diagnostics.filter(({ severity }) => severity === 'error'),
    files,
  );
  if (errors.length === 0) return;
  const lines = errors
    .slice(0, ERRORS_IN_MESSAGE)
    .map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`);
  if (errors.length > lines.length) lines.push(`…and ${errors.length - lines.length} more.`);
  const message = ['The schema has errors. Fix them and try again.', ...lines].join('\n');
  throw new StudioError('UNPROCESSABLE_CONTENT', message, { diagnostics: errors.slice(0, 1000) });
}

function withTier({ files, schema }: Reading, tier: Tier): SourceFile[] {
  const path = schema.settings.range?.file ?? SETTINGS_FILE;
  const document = parseDocument(files.find((file) => file.path === path)?.text ?? '');
  if (!isMap(document.contents)) document.set('format', 1);
  document.set('tier', tier);
  return withChanges(files, [{ path, text: String(document) }]);
}

/** What a new Space's main holds: the given files, which must be valid, and the chosen tier. */
export function firstFiles(files: SourceFile[], tier: Tier | undefined): Reading {
  requireSoundFiles(files, files);
  const given = readFiles(files);
  requireValid(given);
  return tier && tier !== given.schema.settings.tier ? readFiles(withTier(given, tier)) : given;
}
