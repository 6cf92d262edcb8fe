import { Option } from 'commander';
import type { Command } from 'commander';
import type { RunningStudio } from '@/server/runtime';
import { CliError, report } from '../output';

/** A store that has gone silent would hold a job, and with it the stop, for ever. */
const STOP_PATIENCE_MS = 25_000;

/** By default V8 lets the heap reach four times what is in use, which is gigabytes in a large Space. */
const HEAP_GROWTH = '--heap-growing-percent=50';

interface ServeOptions {
  dataDir?: string;
  port?: string;
  host?: string;
  dev?: boolean;
  json?: boolean;
}

function welcome({ studio, address, setupLink }: RunningStudio): string {
  const { graph, config } = studio;
  return [
    `\nEOM Studio is running at ${address} (data in ${config.EOM_DATA_DIR}). Ctrl-C stops it.`,
    graph.connection ? [] : `No FalkorDB is attached, so nothing is published. ${graph.problem}`,
    setupLink ? `\nOpen this one-time link to get in as the admin:\n\n  ${setupLink}\n` : [],
  ]
    .flat()
    .join('\n');
}

/** Listens from now on, so that a signal during the start also ends in an orderly stop. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

async function serve(command: Command): Promise<void> {
  const { dataDir, port, host, dev, json } = command.optsWithGlobals<ServeOptions>();
  (await import('node:v8')).setFlagsFromString(HEAP_GROWTH);
  const { readConfig, startStudio } = await import('@/server/runtime');
  const { env } = process;
  let config;
  try {
    config = readConfig({
      ...env,
      EOM_DATA_DIR: dataDir ?? env.EOM_DATA_DIR,
      EOM_PORT: port ?? env.EOM_PORT ?? env.PORT,
      EOM_HOST: host ?? env.EOM_HOST,
    });
  } catch (error) {
    throw new CliError((error as Error).message, 2);
  }

  const stopped = stopSignal();
  const running = await startStudio(config, {
    pages: dev ? 'development' : 'built',
    progress: json ? undefined : console.log,
  });
  report(command, { url: running.address, setupLink: running.setupLink }, () => welcome(running));
  await stopped;
  setTimeout(() => {
    console.error('Some work has not ended. It goes on at the next start.');
    process.exit(1);
  }, STOP_PATIENCE_MS);
  await running.stop();
  // Next.js keeps handles open that it offers no way to close.
  process.exit(0);
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('run the studio')
    .option('--data-dir <dir>', 'where everything is kept (default: EOM_DATA_DIR, or .eom-data)')
    .option('--port <number>', 'the port; 0 picks a free one (default: EOM_PORT, or 3000)')
    .option('--host <address>', 'the address to listen on (default: EOM_HOST, or 127.0.0.1)')
    .addOption(new Option('--dev', 'serve the pages from source, with hot reload').hideHelp())
    .action((_options, command: Command) => serve(command));
}
