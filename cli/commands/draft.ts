import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { countElements, createSchema } from '@/core/model';
import { startSchema } from '@/core/starter';
import { plural } from '../diagnostics';
import { readText, writeFiles } from '../files';
import { CliError, report } from '../output';

export function register(program: Command): void {
  program
    .command('draft')
    .description("start a schema from a CSV file's columns, or from a Turtle vocabulary")
    .argument('<file>', 'a .csv, .tsv or .ttl file')
    .option('--out <dir>', 'where to write the YAML file (default: print it)')
    .action((source: string, { out }: { out?: string }, command: Command) => {
      const { file, elements, notes } = startSchema({
        path: path.basename(source),
        text: readText(source),
      });
      const counts = countElements(createSchema(elements));
      const document = { file: file.path, text: file.text, counts, notes };
      if (out === undefined) {
        const comments = notes.map((note) => `# ${note.replace(/\s+/g, ' ')}\n`);
        return report(command, document, () => `${comments.join('')}\n${file.text}`.trim());
      }
      const target = path.join(out, file.path);
      if (existsSync(target))
        throw new CliError(`${target} exists already. Remove it, or give another --out.`);
      writeFiles(out, [file]);
      const summary = `Wrote ${plural(counts.objectTypes, 'object type')} and ${plural(counts.linkTypes, 'link type')} to ${target}.`;
      report(command, document, () => [summary, ...notes.map((note) => `- ${note}`)].join('\n'));
    });
}
