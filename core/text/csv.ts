/** How a cell starts that a spreadsheet would run as a formula. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** `{number}` is for one with more digits than a JavaScript number keeps. */
export type CsvCell = string | number | boolean | { number: string } | null | undefined;

function csvCell(value: CsvCell): string {
  if (value && typeof value === 'object') {
    return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(value.number) ? value.number : csvCell(value.number);
  }
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One record with its line end. Text stays text in a spreadsheet. */
export function csvLine(values: CsvCell[]): string {
  return `${values.map(csvCell).join(',')}\r\n`;
}
