import { StudioError } from '@/server/platform';
import type { LoadOptions, OptionName } from '@/core/loading';

/** A nested part of a JSON or XML row: as JSON for a `json` property, and its items if it is a list. */
export interface Nested {
  json(): string;
  items?: Cell[];
}

export type Cell = string | Nested;

export interface Fault {
  column?: string;
  cause: string;
}

export interface Row {
  /** Where it starts in the file, from 1. */
  line: number;
  /** Empty cells are left out. */
  cells: Map<string, Cell>;
  /** Why the row could not be read. */
  fault?: Fault;
  /** A row with a fault as it was written, where its cells are not known. */
  text?: string;
}

/** Takes a file's text piece by piece, and gives the rows that each piece completes. */
export interface RowParser {
  push(text: string): Row[];
  end(): Row[];
}

/** What the first part of a file tells. */
export interface Dialect {
  options: LoadOptions;
  /** Only where the format has a header. */
  columns?: string[];
  /** Names that the header has again. The later columns go by their places. */
  repeated?: string[];
  createParser(): RowParser;
}

/** No row is longer, so that a broken file cannot fill the memory. */
export const LONGEST_ROW = 2 ** 22;

export const ROW_TOO_LONG = `is over ${LONGEST_ROW / 2 ** 20} million characters long`;

/** A file that cannot be read at all. `option` is the one that may help. */
export function unreadable(message: string, option?: OptionName): StudioError {
  return new StudioError('UNPROCESSABLE_CONTENT', message, option && { option });
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.json() : (cell ?? '');
}

export function countLineBreaks(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}
