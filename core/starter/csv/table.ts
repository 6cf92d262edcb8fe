import { parse } from 'csv-parse/browser/esm/sync';
import { UnusableFile } from '../starter';

export interface Table {
  headers: string[];
  rows: string[][];
  notes: string[];
}

/** Enough to tell each column's type. */
const MOST_ROWS = 10_000;
const ROWS_TO_SNIFF = 30;
const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way of naming the delimiter. */
const DECLARED_DELIMITER = /^"?sep=(.)"?\r?\n/i;
const FOOTER = /^((grand )?totals?:?|sum|```)$/i;

function rowsOf(text: string, delimiter: string, most: number): string[][] {
  const rows = parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    to: most,
  }) as string[][];
  return rows.map((row) => row.map((cell) => cell.trim()));
}

function commonest(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The one that cuts the most rows into the same number of cells, and then into the most. */
function sniffDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    try {
      const widths = rowsOf(text, delimiter, ROWS_TO_SNIFF).map((row) => row.length);
      const width = commonest(widths);
      return width > 1 ? widths.filter((one) => one === width).length + width / 1000 : 0;
    } catch {
      return 0;
    }
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

function filledCells(row: string[]): number {
  return row.filter(Boolean).length;
}

export function readTable(written: string): Table {
  const [declaration = '', declared] = DECLARED_DELIMITER.exec(written) ?? [];
  const text = written.slice(declaration.length);
  if (text.slice(0, 1000).includes('\0'))
    throw new UnusableFile('It is not text. Save the sheet as CSV.');
  let all: string[][];
  try {
    all = rowsOf(text, declared ?? sniffDelimiter(text.slice(0, 200_000)), MOST_ROWS + 1);
  } catch (error) {
    throw new UnusableFile(`It cannot be read as CSV. ${(error as Error).message}.`);
  }
  if (all.length === 0) throw new UnusableFile('It is empty. Its first row must name the columns.');

  const isWide = commonest(all.slice(0, ROWS_TO_SNIFF).map(filledCells)) > 1;
  const start = isWide ? all.findIndex((row) => filledCells(row) > 1 && !/^#\s/.test(row[0]!)) : 0;
  const [headers = [], ...rows] = all.slice(Math.max(0, start));
  if (headers.some(Boolean) && headers.every((header) => /^[\d\s.,:/+-]*$/.test(header))) {
    throw new UnusableFile('Its first row holds values. Add a row that names the columns.');
  }
  const notes = all
    .slice(0, Math.max(0, start))
    .map(
      (row) => `The line \`${row.filter(Boolean).join(' ')}\` above the header was passed over.`,
    );
  const footer = rows.at(-1);
  if (footer && FOOTER.test(footer[0]!) && rows.pop())
    notes.push(`The last line, \`${footer[0]}\`, was passed over.`);
  const overlong = rows.filter((row) => row.slice(headers.length).some(Boolean)).length;
  if (overlong > 0)
    notes.push(`Cells beyond the last column were passed over, in ${overlong} of the rows.`);
  if (all.length > MOST_ROWS)
    notes.push(`Only the first ${MOST_ROWS.toLocaleString('en')} rows were looked at.`);
  return { headers, rows, notes };
}
