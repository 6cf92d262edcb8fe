import { Command, CommanderError } from 'commander';
import { version } from '@/package.json';
import { COMMANDS } from './commands';
import { CliError, printable } from './output';

async function run(args: string[]): Promise<void> {
  const program = new Command('eom')
    .description('Govern graph schemas.')
    .version(version)
    .option('--json', 'print one JSON document on standard output')
    .option('--space <name>', 'the Space to work in (default: EOM_SPACE, or the only one)')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  const named = args.find((arg, index) => !arg.startsWith('-') && args[index - 1] !== '--space');
  const loaders =
    named && Object.hasOwn(COMMANDS, named) ? [COMMANDS[named]!] : Object.values(COMMANDS);
  for (const load of loaders) (await load()).register(program);
  await program.parseAsync(args, { from: 'user' });
}

function fail(thrown: unknown, json: boolean): void {
  const alreadyPrinted = thrown instanceof CommanderError;
  if (alreadyPrinted && thrown.exitCode === 0) return;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  // The API client wraps what its transport throws.
  const known = [thrown, (thrown as Error).cause].find((error) => error instanceof CliError);
  const error = known ?? new CliError(message, alreadyPrinted ? 2 : 1);
  if (!alreadyPrinted) process.stderr.write(`eom: ${printable(message)}\n`);
  if (process.env.EOM_DEBUG) console.error(thrown);
  if (json) {
    const document = { ok: false, error: { code: error.code, message }, ...error.details };
    process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
  }
  process.exitCode = error.exitCode;
}

// A reader such as `head` may close the pipe before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const args = process.argv.slice(2);
await run(args).catch((error: unknown) => fail(error, args.includes('--json')));
