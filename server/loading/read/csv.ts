/** Delimited text: finds its separator and its header, and names each cell. */
import { nameKey } from '@/core/loading';
import type { LoadOptions } from '@/core/loading';
import { csvSplitter } from './csv-records';
import type { CsvRecord } from './csv-records';
import { cellText, unreadable } from './rows';
import type { Cell, Dialect, Row, RowParser } from './rows';

const USUAL_SEPARATORS = [',', ';', '\t', '|'];
/** Too common inside values to be believed, unless they part names that are expected. */
const RARE_SEPARATORS = [':', '^', '~', '\x1F', '\x01', ' '];
const EXCEL_SEPARATOR = /^"?sep=(.)"?[\r\n]/i;
const SAMPLED_RECORDS = 60;
const TOTAL = /^((grand )?totals?|sum|summe|gesamt|totaal|totale):?$/i;

interface Reading {
  separator: string;
  header?: CsvRecord;
  /** How many of the header's names are expected. */
  known: number;
  /** How many records have the header's width, if that is over one. */
  regular: number;
}

const filled = ({ fields }: CsvRecord): number => fields.filter(Boolean).length;

function usualWidth(records: CsvRecord[]): number {
  const counts = new Map<number, number>();
  for (const { fields } of records) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
  return [...counts].toSorted((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A title above the header fills few cells, and has none of the expected names. */
function findHeader(
  records: CsvRecord[],
  known: (record: CsvRecord) => number,
): CsvRecord | undefined {
  const named = records
    .filter((record) => known(record) >= Math.min(2, filled(record) / 2))
    .toSorted((a, b) => known(b) - known(a))[0];
  const width = usualWidth(records);
  const full = records.find((record) => filled(record) === width);
  const wide = records.find((record) => filled(record) > width / 2);
  if (named && (!full || named.line <= full.line || known(named) > 1)) return named;
  return wide ?? records[0];
}

function tryReading(
  head: string,
  separator: string,
  options: LoadOptions,
  expected: Set<string>,
): Reading {
  const all = csvSplitter(separator)(head, true).filter((record) => filled(record) > 0);
  const records = all.slice(EXCEL_SEPARATOR.test(head) ? 1 : 0, SAMPLED_RECORDS);
  const known = ({ fields }: CsvRecord): number =>
    new Set(fields.map(nameKey).filter((key) => expected.has(key))).size;
  const header =
    options.header_line === undefined
      ? findHeader(records, known)
      : all.find(({ line }) => line >= Number(options.header_line));
  const width = header?.fields.length ?? 0;
  const regular = width > 1 ? records.filter(({ fields }) => fields.length === width).length : 0;
  return { separator, header, known: header ? known(header) : 0, regular };
}

function bestReading(head: string, options: LoadOptions, expected: Set<string>): Reading {
  const read = (separator: string): Reading => tryReading(head, separator, options, expected);
  const stated =
    options.separator?.replace(/^(tab|\\t)$/i, '\t') ?? EXCEL_SEPARATOR.exec(head)?.[1];
  if (stated) return read(stated);
  const usual = options.format === 'tsv' ? ['\t', ...USUAL_SEPARATORS] : USUAL_SEPARATORS;
  const rare = RARE_SEPARATORS.map(read).filter(({ known, regular }) => known > 1 && regular > 1);
  return [...usual.map(read), ...rare].toSorted(
    (a, b) => b.known - a.known || b.regular - a.regular,
  )[0]!;
}

function namesOf({ fields }: CsvRecord, hasHeader: boolean): string[] {
  const width = hasHeader ? fields.findLastIndex(Boolean) + 1 : fields.length;
  return fields.slice(0, width).map((name, at) => (hasHeader && name.trim()) || `column ${at + 1}`);
}

function rowOf({ line, fields, broken }: CsvRecord, columns: string[], separator: string): Row {
  const cells = new Map<string, Cell>();
  if (broken !== undefined) {
    const cause = 'A quoted cell is not closed, or has more text after its closing quote.';
    return { line, cells, fault: { cause }, text: broken };
  }
  if (fields.length < columns.length || fields.findLastIndex(Boolean) >= columns.length) {
    const cause = `The row has ${fields.length} cells, and the header has ${columns.length}.`;
    return {
      line,
      cells,
      fault: { column: columns[fields.length], cause },
      text: fields.join(separator),
    };
  }
  for (let at = 0; at < columns.length; at += 1)
    if (fields[at]) cells.set(columns[at]!, fields[at]!);
  return { line, cells };
}

/** As a spreadsheet puts under its columns: the word, and then only numbers. */
function looksLikeTotal({ cells }: Row): boolean {
  const values = cells.values();
  if (!TOTAL.test(cellText(values.next().value))) return false;
  return cells.size > 1 && [...values].every((cell) => /^[-+\d\s.,']+$/.test(cellText(cell)));
}

export function csvDialect(head: string, options: LoadOptions, expected: Set<string>): Dialect {
  const { separator, header } = bestReading(head, options, expected);
  if (!header) throw unreadable('The file has no rows.');
  const hasHeader = options.header_line !== '0';
  const headerLine = hasHeader ? header.line : 0;
  const names = namesOf(header, hasHeader);
  const repeated = names.filter((name, at) => names.indexOf(name) < at);
  const columns = names.map((name, at) => (names.indexOf(name) < at ? `column ${at + 1}` : name));
  // Files that were joined repeat their header.
  const isHeader = ({ fields }: CsvRecord): boolean =>
    names.length > 1 && names.every((name, at) => fields[at] === name);

  function createParser(): RowParser {
    const split = csvSplitter(separator);
    const rowsOf = (records: CsvRecord[]): Row[] =>
      records
        .filter(
          (record) => record.line > headerLine && record.fields.some(Boolean) && !isHeader(record),
        )
        .map((record) => rowOf(record, columns, separator));
    let held: Row[] = [];
    return {
      push(text) {
        const rows = [...held, ...rowsOf(split(text, false))];
        held = rows.length > 0 && looksLikeTotal(rows.at(-1)!) ? rows.splice(-1) : [];
        return rows;
      },
      end() {
        const rows = [...held, ...rowsOf(split('', true))];
        const last = rows.at(-1);
        if (last && looksLikeTotal(last))
          last.fault = { cause: 'The last row looks like a total.' };
        return rows;
      },
    };
  }

  const found = {
    separator: separator === '\t' ? 'tab' : separator,
    header_line: String(headerLine),
  };
  return { options: { ...options, ...found }, columns, repeated, createParser };
}
