import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import { fetchApi, serverUrl } from '../api';
import { report } from '../output';
import type { LoadFlags } from './requests';
import type { Load } from './transfer';

const SHOWN_REJECTS = 5;

type Result = Load & { rejectsUrl?: string; rejectsFile?: string };

const number = (count: number): string => count.toLocaleString('en');

async function withRejects(space: string, load: Load, file: string | undefined): Promise<Result> {
  if (load.rejected === 0) return load;
  const url = `/api/spaces/${encodeURIComponent(space)}/loads/${load.id}/rejects`;
  if (file) {
    await mkdir(path.dirname(file), { recursive: true });
    const { body } = await fetchApi(url);
    await pipeline(body as unknown as AsyncIterable<Uint8Array>, createWriteStream(file));
  }
  return { ...load, rejectsUrl: serverUrl() + url, rejectsFile: file };
}

function describe(load: Result): string {
  const { fileName, type, loaded, created, updated, unchanged, rejected, ignoredColumns } = load;
  const changes = `${number(created)} new, ${number(updated)} updated, ${number(unchanged)} unchanged`;
  const { date_order, decimal } = load.options;
  const notes = [
    date_order && `Dates are read with the ${date_order === 'dmy' ? 'day' : 'month'} first.`,
    decimal === 'comma' && 'Numbers are read with a decimal comma.',
    ...load.listColumns.map(({ column, separator }) => `${column} is split at "${separator}".`),
    ignoredColumns.length > 0 && `Columns left out: ${ignoredColumns.join(', ')}.`,
    ...load.rejects
      .slice(0, SHOWN_REJECTS)
      .map(({ line, column, cause }) => `line ${line}${column && `, ${column}`}: ${cause}`),
    rejected > 0 && `Rejected rows: ${load.rejectsFile ?? load.rejectsUrl}`,
    load.state === 'cancelled' && 'Cancelled.',
    load.error,
  ];
  const headline = `${fileName} → ${type}: ${number(loaded)} loaded (${changes}), ${number(rejected)} rejected`;
  return [headline, ...notes.filter(Boolean)].join('\n  ');
}

export async function reportLoads(command: Command, space: string, loads: Load[]): Promise<void> {
  const { rejects: place, failOnRejects } = command.opts<LoadFlags>();
  const files: Result[] = [];
  for (const [at, load] of loads.entries()) {
    const own =
      place && loads.length > 1
        ? path.join(place, `${at + 1}-${path.basename(load.fileName)}.rejects.csv`)
        : place;
    files.push(await withRejects(space, load, own));
  }
  const [loaded, rejected, created, updated, unchanged] = (
    ['loaded', 'rejected', 'created', 'updated', 'unchanged'] as const
  ).map((count) => loads.reduce((sum, load) => sum + load[count], 0));
  const { groupId: id, isDryRun: dryRun } = loads[0]!;
  const ok = loads.every(({ state }) => state === 'done');
  const closing = [
    dryRun && 'This was a dry run: nothing was changed.',
    !ok && `Go on with: eom load --resume ${id}`,
  ];
  report(command, { ok, id, dryRun, loaded, rejected, created, updated, unchanged, files }, () =>
    [...files.map(describe), ...closing.filter(Boolean)].join('\n'),
  );
  if (!ok || (failOnRejects && rejected)) process.exitCode = 1;
}
