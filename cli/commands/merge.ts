import { existsSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { Option } from 'commander';
import type { Command } from 'commander';
import { mergeFiles } from '@/core/merge';
import type { MergeInput, Side } from '@/core/merge';
import type { SourceFile } from '@/core/model';
import { formatConflicts } from '../conflicts';
import { plural } from '../diagnostics';
import { readSchemaPath, writeFiles } from '../files';
import { CliError, report } from '../output';

/** Three single files are three versions of one, whatever each is called. */
function readVersions(targets: [string, string, string]): MergeInput {
  const versions = targets.map((target) => readSchemaPath(target, { allowEmpty: true }).files);
  const areFiles = targets.every((target) => statSync(target).isFile());
  const { name } = path.parse(targets[1]);
  const [base, ours, theirs] = versions.map((files) =>
    areFiles ? files.map((file) => ({ ...file, path: name + path.extname(file.path) })) : files,
  );
  return { base: base!, ours: ours!, theirs: theirs! };
}

/** A schema file left in the folder would become part of the result. */
function clearRemovedFiles(folder: string, input: MergeInput, merged: SourceFile[]): void {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return;
  const kept = new Set(merged.map((file) => file.path));
  const left = readSchemaPath(folder, { allowEmpty: true }).files.filter(
    (file) => !kept.has(file.path),
  );
  const inputs = [...input.base, ...input.ours, ...input.theirs];
  const foreign = left.find(
    (file) => !inputs.some((one) => one.path === file.path && one.text === file.text),
  );
  if (foreign) {
    const message = `${folder} holds ${foreign.path}, which is no part of this merge. Give --out an empty folder, or one of the three.`;
    throw new CliError(message, 2);
  }
  for (const file of left) rmSync(path.join(folder, file.path));
}

export function register(program: Command): void {
  program
    .command('merge')
    .description('merge two changed versions of a schema, on meaning')
    .argument('<base>', 'the version that both started from: a file or a folder')
    .argument('<ours>', 'one changed version')
    .argument('<theirs>', 'the other')
    .requiredOption('--out <dir>', 'where to write the result; with conflicts, nothing is written')
    .addOption(
      new Option('--take <side>', 'settle every conflict for one side').choices(['ours', 'theirs']),
    )
    .action(
      (
        base: string,
        ours: string,
        theirs: string,
        options: { out: string; take?: Side },
        command: Command,
      ) => {
        const input = readVersions([base, ours, theirs]);
        const { files, conflicts, resolved } = mergeFiles({ ...input, take: options.take });
        const ok = conflicts.length === 0;
        if (ok) {
          clearRemovedFiles(options.out, input, files);
          writeFiles(options.out, files);
        } else process.exitCode = 1;
        const settled =
          resolved.length > 0
            ? `, taking ${options.take} in ${plural(resolved.length, 'conflict')}`
            : '';
        report(
          command,
          { ok, conflicts, resolved, files: ok ? files.map((file) => file.path) : [] },
          () =>
            ok
              ? `Merged into ${plural(files.length, 'file')} in ${options.out}${settled}.`
              : `${formatConflicts(conflicts, { ours: 'ours', theirs: 'theirs' })}\n\nNothing was written. Change one side, or pass --take.`,
        );
      },
    );
}
