import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { Option } from 'commander';
import type { Command } from 'commander';
import { convertSchema } from '@/core/convert';
import type { Note } from '@/core/convert';
import { locator } from '@/core/model';
import type { Location, SourceFile } from '@/core/model';
import type { SchemaLanguage } from '@/core/read';
import { plural, refuseErrors } from '../diagnostics';
import { readSchemaPath, writeFiles } from '../files';
import type { SchemaPath } from '../files';
import { CliError, report } from '../output';

interface ConvertOptions {
  to: SchemaLanguage;
  out: string;
}

type LocatedNote = Omit<Note, 'range'> & Partial<Location>;

/** Converting TypeQL 2 in its own folder would replace the only copy of what the notes are about. */
function refuseOverwriting(source: SchemaPath, out: string, converted: SourceFile[]): void {
  const originals = new Map(source.files.map((file) => [realPath(source.root, file), file.text]));
  const replaced = converted.find(
    (file) => (originals.get(realPath(out, file)) ?? file.text) !== file.text,
  );
  if (!replaced) return;
  const message = `This would overwrite ${path.join(out, replaced.path)}, which is being converted. Give another --out.`;
  throw new CliError(message, 2);
}

function realPath(folder: string, file: SourceFile): string {
  const target = path.resolve(folder, file.path);
  return existsSync(target) ? realpathSync(target) : target;
}

function describe(root: string, out: string, count: number, notes: LocatedNote[]): string {
  const wrote = `Wrote ${plural(count, 'file')} to ${out}`;
  if (notes.length === 0) return `${wrote}. Everything was carried over.`;
  const lines = notes.map(({ file, line, column, message }) =>
    file ? `${path.join(root, file)}:${line}:${column}: ${message}` : message,
  );
  return `${lines.join('\n')}\n\n${wrote}, with ${plural(notes.length, 'note')}.`;
}

export function register(program: Command): void {
  program
    .command('convert')
    .description('write a schema in YAML or in TypeQL 3, and list what needs a person')
    .argument('<path>', 'a schema file, or a folder of them')
    .addOption(
      new Option('--to <language>', 'the language to write')
        .choices(['yaml', 'typeql'])
        .makeOptionMandatory(),
    )
    .requiredOption('--out <dir>', 'the folder to write to')
    .action((target: string, { to, out }: ConvertOptions, command: Command) => {
      const source = readSchemaPath(target);
      const { files, errors, notes } = convertSchema(source.files, to);
      refuseErrors(target, source, errors);
      refuseOverwriting(source, out, files);
      writeFiles(out, files);
      const locate = locator(source.files);
      const located = notes.map(({ range, ...note }) => ({ ...note, ...(range && locate(range)) }));
      report(command, { ok: true, files: files.map((file) => file.path), notes: located }, () =>
        describe(source.root, out, files.length, located),
      );
    });
}
