import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { Option } from 'commander';
import type { Command } from 'commander';
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS } from '@/core/objects';
import type { ExportFormat } from '@/core/objects';
import { connectToSpace, fetchApi } from '../api';
import { saveResponse } from '../download';
import { CliError, printable, report } from '../output';
import { selectionOf, withSelectionOptions } from '../selection';
import type { SelectionOptions } from '../selection';

interface Options extends SelectionOptions {
  format?: ExportFormat;
  type?: string;
  out?: string;
  base?: string;
}

function formatOf({ format, type }: Options, file = ''): ExportFormat {
  const choices = EXPORT_FORMAT_NAMES.filter((name) =>
    type === undefined ? name !== 'jsonl' : name !== 'space',
  );
  const named = choices.find((name) =>
    file.toLowerCase().endsWith(`.${EXPORT_FORMATS[name].extension}`),
  );
  return format ?? named ?? (type === undefined ? 'space' : 'csv');
}

function explain(error: NodeJS.ErrnoException): never {
  if (error.syscall !== undefined) throw new CliError(`Cannot write the export: ${error.message}`);
  throw new CliError("The export broke off before its end. The server's log has the cause.");
}

export function register(program: Command): void {
  withSelectionOptions(program.command('export [file]'))
    .description('write a whole Space, the records of a type, the incidence matrix or the ontology')
    .addOption(
      new Option('--format <format>', "by default, as the file's name and --type suggest").choices(
        EXPORT_FORMAT_NAMES,
      ),
    )
    .option('--type <name>', 'for csv and jsonl')
    .option('--base <iri>', "for turtle and jsonld: the start of the ontology's own IRIs")
    .option('--out <file>', 'the same as the argument; without a file, standard output')
    .action(async (named: string | undefined, options: Options, command: Command) => {
      const { type, branch, base, out } = options;
      const format = formatOf(options, named ?? out);
      const { filters, sort } = selectionOf(options);
      const { api, space } = await connectToSpace(command);
      const isJson = command.optsWithGlobals<{ json?: boolean }>().json;
      const file =
        named ?? out ?? (isJson ? `${type ?? space}.${EXPORT_FORMATS[format].extension}` : '-');

      const given = {
        format,
        type,
        branch,
        base,
        filters: JSON.stringify(filters),
        sort: JSON.stringify(sort),
      };
      const query = new URLSearchParams(
        Object.entries(given).flatMap(([name, value]) =>
          value === undefined ? [] : [[name, value]],
        ),
      );
      const response = await fetchApi(`/api/spaces/${encodeURIComponent(space)}/export?${query}`);
      const masked =
        format === 'turtle' || format === 'jsonld'
          ? []
          : await api.objects.masked.query({ space, branch, type });
      if (masked.length > 0)
        process.stderr.write(printable(`Left out, for lack of clearance: ${masked.join(', ')}.\n`));
      if (file === '-')
        return pipeline(Readable.fromWeb(response.body as ReadableStream), process.stdout).catch(
          explain,
        );
      const saved = await saveResponse(response, file).catch(explain);
      report(
        command,
        { ...saved, format, masked },
        () => `Wrote ${file} (${saved.bytes.toLocaleString('en')} bytes).`,
      );
    });
}
