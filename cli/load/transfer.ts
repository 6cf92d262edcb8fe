/** Sends the files, starts their load, and follows it. */
import { createReadStream } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { LOAD_OPTIONS } from '@/core/loading/options';
import type { OptionName } from '@/core/loading/options';
import type { ApiOutputs } from '@/server/api';
import { fetchApi } from '../api';
import type { Api } from '../api';
import { CliError, printable } from '../output';
import type { FileRequest, LoadFlags } from './requests';

export type Load = ApiOutputs['loads']['group'][number];

interface Connection {
  api: Api;
  space: string;
}

const LONGEST_POLL_MS = 400;

async function upload(space: string, file: string): Promise<string> {
  const name = encodeURIComponent(path.basename(file));
  const body = Readable.toWeb(createReadStream(file)) as ReadableStream;
  const init = {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'content-type': 'application/octet-stream' },
  };
  const response = await fetchApi(
    `/api/spaces/${encodeURIComponent(space)}/uploads?name=${name}`,
    init,
  );
  return ((await response.json()) as { id: string }).id;
}

function refusalIn(error: unknown): CliError | undefined {
  const { cause } = error as Error;
  return cause instanceof CliError ? cause : undefined;
}

async function ask(question: string, option: OptionName): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return (
      await terminal.question(`${printable(question)}\n${LOAD_OPTIONS[option].label}: `)
    ).trim();
  } finally {
    terminal.close();
  }
}

/** A person at a terminal is asked what a file leaves open; a script is told the option. */
export async function startLoads(
  { api, space }: Connection,
  requests: FileRequest[],
  command: Command,
): Promise<string> {
  const { dryRun: isDryRun, json } = command.optsWithGlobals<LoadFlags & { json?: boolean }>();
  const files = [];
  for (const { path: file, ...request } of requests)
    files.push({ ...request, upload: await upload(space, file) });
  for (;;) {
    try {
      return (await api.loads.start.mutate({ space, files, isDryRun })).group;
    } catch (error) {
      const { option, upload: id } = (refusalIn(error)?.details ?? {}) as {
        option?: OptionName;
        upload?: string;
      };
      const file = files.find((known) => known.upload === id);
      if (!option || !file || json || !process.stdin.isTTY) throw error;
      const answer = await ask((error as Error).message, option);
      if (!answer) throw error;
      file.options = { ...file.options, [option]: answer };
    }
  }
}

function showProgress(load: Load | undefined): void {
  if (!process.stderr.isTTY) return;
  const rows = load && (load.loaded + load.rejected).toLocaleString('en');
  const text = load ? `${load.fileName}: ${Math.floor(load.progress * 100)}%, ${rows} rows` : '';
  process.stderr.write(`\r\x1B[K${printable(text)}`);
}

/** Ctrl-C cancels the load; a second one leaves at once. */
export async function followLoads({ api, space }: Connection, group: string): Promise<Load[]> {
  let isInterrupted = false;
  const interrupt = (): void => void (isInterrupted = true);
  process.once('SIGINT', interrupt);
  try {
    for (let wait = 20; ; wait = Math.min(wait * 1.5, LONGEST_POLL_MS)) {
      if (isInterrupted) await api.loads.cancel.mutate({ space, group });
      const loads = await api.loads.group.query({ space, group });
      const current = loads.find(({ finishedAt }) => finishedAt === null);
      showProgress(current);
      if (!current) return loads;
      await sleep(wait);
    }
  } catch (error) {
    if (refusalIn(error)?.code !== 'unreachable') throw error;
    throw new CliError(
      'The server has stopped. The load goes on by itself when it starts again.',
      1,
      'unreachable',
      { id: group },
    );
  } finally {
    process.off('SIGINT', interrupt);
  }
}
