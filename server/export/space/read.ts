import { isDeepStrictEqual } from 'node:util';
import { StudioError } from '@/server/platform';
import { FORMAT, FORMAT_VERSION, HEADER, LINE, Totals } from './format';
import type { Counts, Header, Line } from './format';
import { linesOf } from './lines';

export function refusal(message: string): StudioError {
  return new StudioError('UNPROCESSABLE_CONTENT', `${message} Nothing was imported.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function describeCounts({ files, objects, links }: Counts): string {
  return `${files} files, ${objects} objects and ${links} links`;
}

export interface SpaceReader {
  header: Header;
  /** Throws in place of ending, unless the end marker is there and agrees with all before it. */
  body: AsyncGenerator<[number: number, line: Exclude<Line, { kind: 'end' }>]>;
  counts: Counts;
}

async function* checkedBody(
  lines: ReturnType<typeof linesOf>,
  totals: Totals,
): SpaceReader['body'] {
  for await (const [number, text] of lines) {
    const line = LINE.safeParse(parseJson(text)).data;
    if (line && line.kind !== 'end') {
      totals.add(line.kind, text);
      yield [number, line];
      continue;
    }
    const isLast = (await lines.next()).done;
    if (!line)
      throw refusal(
        isLast
          ? `The export is cut short, within line ${number}.`
          : `Line ${number} of the export is damaged.`,
      );
    if (!isLast) throw refusal(`There is more after the end marker on line ${number}.`);
    const { counts, sha256 } = totals.end();
    if (!isDeepStrictEqual(counts, line.counts)) {
      throw refusal(
        `The export should hold ${describeCounts(line.counts)}, and holds ${describeCounts(counts)}.`,
      );
    }
    if (sha256 !== line.sha256)
      throw refusal('The export has been changed since it was written: its checksum differs.');
    return;
  }
  throw refusal(
    `The export is cut short: it has no end marker, after ${describeCounts(totals.counts)}.`,
  );
}

export async function readSpace(bytes: AsyncIterable<Uint8Array>): Promise<SpaceReader> {
  const lines = linesOf(bytes);
  const first = await lines.next();
  const text = first.done ? '' : first.value[1];
  const header = HEADER.safeParse(parseJson(text)).data;
  if (!header)
    throw refusal(
      'This is not the export of a whole Space. Write one with `eom export`; for other files there is `eom load`.',
    );
  if (header.format !== FORMAT_VERSION) {
    throw refusal(
      `The export has format ${header.format}, and this version of EOM Studio reads format ${FORMAT_VERSION}.`,
    );
  }
  const totals = new Totals();
  totals.add(FORMAT, text);
  return { header, body: checkedBody(lines, totals), counts: totals.counts };
}
