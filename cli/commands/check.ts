import type { Command } from 'commander';
import { countElements, hasErrors, locateDiagnostics } from '@/core/model';
import type { LocatedDiagnostic, SchemaCounts } from '@/core/model';
import { readSchema } from '@/core/read';
import { formatCounts, formatDiagnostics, plural } from '../diagnostics';
import { readSchemaPath } from '../files';
import type { SchemaPath } from '../files';
import { report } from '../output';

/** More warnings than this would bury the verdict, so they are counted by kind instead. */
const FEW_WARNINGS = 10;

function tally(warnings: LocatedDiagnostic[]): string {
  const counts = new Map<string, number>();
  for (const { code } of warnings) counts.set(code, (counts.get(code) ?? 0) + 1);
  const kinds = [...counts].map(([code, count]) => `${count} ${code}`).join(', ');
  return `Warnings: ${kinds}. \`--warnings\` shows them.`;
}

function describe(
  source: SchemaPath,
  counts: SchemaCounts,
  diagnostics: LocatedDiagnostic[],
  showWarnings: boolean,
): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const isListed = showWarnings || warnings.length <= (errors.length > 0 ? 0 : FEW_WARNINGS);
  const files = plural(source.files.length, 'file');
  return [
    formatDiagnostics(isListed ? [...errors, ...warnings] : errors, source),
    isListed ? '' : tally(warnings),
    errors.length > 0
      ? `Not valid: ${plural(errors.length, 'error')} in ${files}.`
      : `Valid: ${formatCounts(counts)} in ${files}.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function register(program: Command): void {
  program
    .command('check')
    .description('read a schema and report what is wrong with it')
    .argument('<path>', 'a schema file, or a folder of them')
    .option('--warnings', 'list the warnings, however many there are')
    .action((target: string, options: { warnings?: boolean }, command: Command) => {
      const source = readSchemaPath(target);
      const result = readSchema(source.files);
      const ok = !hasErrors(result.diagnostics);
      const counts = countElements(result.schema);
      const diagnostics = locateDiagnostics(result.diagnostics, source.files);
      report(command, { ok, counts, diagnostics }, () =>
        describe(source, counts, diagnostics, options.warnings ?? false),
      );
      if (!ok) process.exitCode = 1;
    });
}
