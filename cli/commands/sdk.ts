import { existsSync } from 'node:fs';
import path from 'node:path';
import { Option } from 'commander';
import type { Command } from 'commander';
import { generateSdk, packageNameFault, SDK_LANGUAGES } from '@/core/sdk';
import type { SdkLanguage } from '@/core/sdk';
import { plural, readValidSchema } from '../diagnostics';
import { readText, writeFiles } from '../files';
import { CliError, report } from '../output';

interface SdkCommandOptions {
  lang: SdkLanguage;
  out: string;
  space: string;
  release?: string;
  package?: string;
  skipAbstract?: boolean;
}

const VERSION = /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/;

/** A clone of a Space's repository says which version it is. */
function versionIn(folder: string): string {
  const file = path.join(folder, 'VERSION');
  const text = existsSync(file) ? readText(file).trim() : '';
  return VERSION.test(text) ? text : '0.0.0';
}

function checkOptions({ lang, space, release, package: name }: SdkCommandOptions): void {
  if (!/^[\w-]+$/.test(space)) throw new CliError('--space takes letters, digits, - and _.', 2);
  if (release !== undefined && !VERSION.test(release)) {
    throw new CliError('--release takes a version, such as 2.0.0.', 2);
  }
  const fault = name === undefined ? undefined : packageNameFault(lang, name);
  if (fault) throw new CliError(fault, 2);
}

export function register(program: Command): void {
  program
    .command('sdk')
    .description('generate typed code for the applications that use a schema')
    .argument('<path>', 'a schema file, or a folder of them')
    .addOption(
      new Option('--lang <language>', 'the language').choices(SDK_LANGUAGES).makeOptionMandatory(),
    )
    .requiredOption('--out <dir>', 'the folder to write to')
    .option('--space <name>', 'the Space that the client calls', 'ontology')
    .option('--release <version>', "the version; by default the folder's VERSION, or 0.0.0")
    .option('--package <name>', "the package's name, or the Go module's path")
    .option('--skip-abstract', 'Go: write no structs for abstract types')
    .action((target: string, _options: unknown, command: Command) => {
      const options = command.optsWithGlobals<SdkCommandOptions>();
      checkOptions(options);
      const { model, root } = readValidSchema(target);
      const { files, packageName, version, hash } = generateSdk(model, options.lang, {
        space: options.space,
        version: options.release ?? versionIn(root),
        packageName: options.package,
        skipAbstract: options.skipAbstract,
      });
      writeFiles(options.out, files);
      const paths = files.map((file) => file.path);
      report(
        command,
        { ok: true, files: paths, package: packageName, version, schemaHash: hash },
        () => `Wrote ${packageName} ${version} to ${options.out}: ${plural(files.length, 'file')}.`,
      );
    });
}
