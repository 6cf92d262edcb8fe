import { SOURCE_FORMATS } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';

export interface OptionSpec {
  label: string;
  description: string;
  /** Each value, with what it is called on a page. Absent for free text. */
  choices?: Record<string, string>;
}

/** A source's `options`, the flags of `eom load` and the fields of the Load page all come from here. */
export const LOAD_OPTIONS = {
  format: {
    label: 'Format',
    description: 'the format, where the file does not tell',
    choices: Object.fromEntries(SOURCE_FORMATS.map((format) => [format, format.toUpperCase()])),
  },
  encoding: { label: 'Encoding', description: 'such as utf-8, windows-1251 or shift_jis' },
  separator: { label: 'Separator', description: 'what stands between cells; `tab` for a tab' },
  header_line: { label: 'Header line', description: 'the line of the column names; 0 for none' },
  element: { label: 'Element', description: 'the XML element, or JSON key, that holds the rows' },
  date_order: {
    label: 'Date order',
    description: 'whether 03/04/2026 has its day or its month first',
    choices: { dmy: 'Day first', mdy: 'Month first' },
  },
  first_year: {
    label: 'First year',
    description: 'for years of two digits: with 1950, 49 is 2049',
  },
  decimal: {
    label: 'Decimal mark',
    description: 'what stands before the decimals',
    choices: { point: 'Point (1,234.5)', comma: 'Comma (1.234,5)' },
  },
  time_zone: { label: 'Time zone', description: 'for times without one: Z, +02:00, Europe/Oslo' },
  list_separator: { label: 'List separator', description: 'splits cells of many-valued columns' },
  null: { label: 'No value', description: 'text that stands for no value, such as N/A' },
  match: { label: 'Match by', description: 'properties and roles that identify a row, by commas' },
  other_columns: {
    label: 'Other columns',
    description: 'what becomes of the columns that are not named; they are matched by default',
    choices: { match: 'Match them by name', ignore: 'Leave them out' },
  },
} satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof LOAD_OPTIONS;
export type LoadOptions = Partial<Record<OptionName, string>>;

export const OPTION_NAMES = Object.keys(LOAD_OPTIONS) as OptionName[];

export function optionFlag(name: OptionName): string {
  return `--${name.replaceAll('_', '-')}`;
}

/** The start of advice, such as "Set `date_order` (`--date-order`)". */
export function setOption(name: OptionName): string {
  return `Set \`${name}\` (\`${optionFlag(name)}\`)`;
}

export function optionFault(name: string, value: string): string | undefined {
  if (!Object.hasOwn(LOAD_OPTIONS, name)) {
    return `There is no option \`${name}\`.${didYouMean(closestName(name, OPTION_NAMES))}`;
  }
  const { choices }: OptionSpec = LOAD_OPTIONS[name as OptionName];
  if (choices && !Object.hasOwn(choices, value)) {
    return `\`${name}\` must be one of ${Object.keys(choices).join(', ')}.`;
  }
  if (name === 'header_line' && !/^\d{1,6}$/.test(value)) return '`header_line` must be a number.';
  if (name === 'first_year' && !/^[12]\d{3}$/.test(value))
    return '`first_year` must be a year, such as 1950.';
  if (name === 'separator' && /["\r\n]/.test(value)) {
    return '`separator` cannot hold a quote or a line break.';
  }
  return value === '' ? `\`${name}\` must not be empty.` : undefined;
}
