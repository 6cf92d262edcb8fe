import { Option } from 'commander';
import type { Command } from 'commander';
import { diffModels } from '@/core/diff';
import { locateDiagnostics } from '@/core/model';
import { emptyModel, loadCsvScript, planMigration } from '@/core/plan';
import type { Release } from '@/core/plan';
import { STORE_KINDS } from '@/core/targets';
import type { Script, StoreKind } from '@/core/targets';
import { TARGETS } from '../compile/targets';
import { formatDiagnostics, readValidSchema } from '../diagnostics';
import { CliError, printable, report } from '../output';

interface CompileOptions {
  target: StoreKind;
  from?: string;
  space: string;
  release: string;
  loadCsv?: string | true;
  json?: boolean;
}

function readRelease(path: string, { from, release: version }: CompileOptions): Release {
  const before =
    from === undefined ? emptyModel() : readValidSchema(from, { allowEmpty: true }).model;
  const source = readValidSchema(path, { allowEmpty: from !== undefined });
  const after = source.model;
  const diff = diffModels(before, after);
  if (from !== undefined && diff.diagnostics.length > 0) {
    const diagnostics = locateDiagnostics(diff.diagnostics, source.files);
    const message = `A rename in ${path} does not fit ${from}.\n${formatDiagnostics(diagnostics, source)}`;
    throw new CliError(message, 1, 'invalid-rename', { diagnostics });
  }
  return { before, after, migration: planMigration({ before, after, diff, version }) };
}

function compile(path: string, options: CompileOptions): Script {
  const { target, space, loadCsv } = options;
  const isCypher = target === 'falkordb' || target === 'neo4j';
  if (loadCsv && !isCypher) throw new CliError('--load-csv is for falkordb and neo4j.', 2);
  if (!/^[\w-]+$/.test(space)) throw new CliError('--space takes letters, digits, - and _.', 2);
  if (!/^[\w.-]+$/.test(options.release))
    throw new CliError('--release takes a version, such as 2.0.0.', 2);
  const release = readRelease(path, options);
  const script = TARGETS[target].script(release, space);
  if (!loadCsv || !isCypher) return script;
  const loading = loadCsvScript(release.after, target, loadCsv === true ? 'file:///' : loadCsv);
  return {
    statements: [...script.statements, ...loading.statements],
    notes: [...script.notes, ...loading.notes],
  };
}

export function register(program: Command): void {
  program
    .command('compile')
    .description("print a store's script for a schema, or for a change to one")
    .argument('<path>', 'a schema file, or a folder of them')
    .addOption(
      new Option('--target <store>', 'the store').choices(STORE_KINDS).makeOptionMandatory(),
    )
    .option('--from <old>', 'the schema that the store has now; without it the store is empty')
    .option('--space <name>', 'the Space, for the names of graphs and indices', 'default')
    .option('--release <version>', 'the version, for the names of what is archived', 'next')
    .option('--load-csv [url]', 'add LOAD CSV statements for the files <url><type>.csv')
    .action((path: string, _options: unknown, command: Command) => {
      const options = command.optsWithGlobals<CompileOptions>();
      const { statements, notes } = compile(path, options);
      const { target, space, json } = options;
      const document = { target, statements: statements.map(({ text }) => text), notes };
      report(command, document, () => TARGETS[target].print(statements, space));
      if (!json) for (const note of notes) process.stderr.write(`Note: ${printable(note)}\n`);
    });
}
