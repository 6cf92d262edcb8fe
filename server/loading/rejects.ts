/** The rejects file: line, column and cause, then the row itself. */
import { mkdir, open, rm } from 'node:fs/promises';
import path from 'node:path';
import { csvLine } from '@/core/text';
import type { JobDefinition } from '@/server/jobs';
import type { Studio } from '@/server/platform';
import { cellText } from './read/rows';
import type { Fault, Row } from './read/rows';
import { openTable } from './read/table';
import { loadFolder } from './uploads';

export const REJECTS_KEPT_MS = 30 * 86_400_000;

const HEADER = ['line', 'column', 'cause'];
const SHOWN = 50;

type LoadRef = { spaceId: string; id: string };

export interface Reject {
  line: number;
  column: string;
  cause: string;
}

export function rejectsPath(studio: Studio, { spaceId, id }: LoadRef): string {
  return path.join(loadFolder(studio, spaceId), `${id}.rejects.csv`);
}

export const expireRejectsJob: JobDefinition<LoadRef> = {
  name: 'rejects.expire',
  run: (studio, load) => rm(rejectsPath(studio, load), { force: true }),
};

export function rejectLine(columns: string[], row: Row, { column, cause }: Fault): string {
  const cells = columns.map((name, at) => (at === 0 && row.text) || cellText(row.cells.get(name)));
  return csvLine([row.line, column, cause, ...cells]);
}

/** Writes after the first `length` bytes, dropping what an interrupted run left. Gives the new length. */
export async function appendRejects(
  file: string,
  length: number,
  columns: string[],
  lines: string[],
): Promise<number> {
  if (lines.length === 0) return length;
  const own = columns.map((name) => (HEADER.includes(name) ? `row ${name}` : name));
  const text = (length === 0 ? `\uFEFF${csvLine([...HEADER, ...own])}` : '') + lines.join('');
  await mkdir(path.dirname(file), { recursive: true });
  const handle = await open(file, 'a');
  try {
    await handle.truncate(length);
    await handle.appendFile(text);
    await handle.sync();
  } finally {
    await handle.close();
  }
  return length + Buffer.byteLength(text);
}

export async function firstRejects(file: string, count: number): Promise<Reject[]> {
  const options = { format: 'csv', encoding: 'utf-8', separator: ',', header_line: '1' };
  const rejects: Reject[] = [];
  for await (const { rows } of (await openTable({ path: file, name: file }, options)).rows()) {
    for (const { cells } of rows) {
      const [line, column = '', cause = ''] = HEADER.map((name) => cellText(cells.get(name)));
      if (rejects.push({ line: Number(line), column, cause }) >= Math.min(count, SHOWN))
        return rejects;
    }
  }
  return rejects;
}
