import { canonicalValue } from '@/core/model';
import type { BaseType } from '@/core/model';

export interface ColumnType {
  type: BaseType;
  /** What a reader must know of how it was told. Follows the column's name. */
  note?: string;
}

/** From the narrowest. */
const CANDIDATES: BaseType[] = [
  'boolean',
  'integer',
  'decimal',
  'double',
  'date',
  'datetime',
  'datetime_tz',
  'duration',
];

/** What exports and spreadsheets write where there is no value. */
const BLANK = /^(|-|null|n\/a|nan|\\n|#n\/a|#[a-z/0]+[!?])$/i;
/** Postcodes, phone numbers and long ids look like numbers, and would be damaged as such. */
const CODE = /^(0\d|\+\d{7}|\d{19})/;
const GROUPED_OR_COMMA = /^[+-]?(\d{1,3}([., '\u00a0\u202f]\d{3})+|\d+)([.,]\d+)?$/;
const LOCAL_DATE = /^(\d{1,2}[./-]\d{1,2}[./-](\d\d|\d{4})|\d{4}\/\d\d?\/\d\d?)(,? \d\d?:\d\d.*)?$/;
const NAMED_MONTH = /^(\d\d?[ -]\p{L}{3,9}\.?[ -]|\p{L}{3,9}\.? \d\d?, )\d{4}$/u;
const MOST = 0.5;

export function isBlank(cell: string): boolean {
  return BLANK.test(cell);
}

function fits(type: BaseType, value: string): boolean {
  const isNumber = type === 'integer' || type === 'decimal' || type === 'double';
  return !(isNumber && CODE.test(value)) && canonicalValue(type, value) !== undefined;
}

/** The narrowest type that holds every one of a column's values. */
export function typeOfColumn(values: string[]): ColumnType {
  if (values.length === 0)
    return { type: 'string', note: 'has no values, so it is taken to be text.' };
  const type = CANDIDATES.find((candidate) => values.every((value) => fits(candidate, value)));
  if (type) return { type };
  const [example] = values;
  if (values.every((value) => LOCAL_DATE.test(value))) {
    const note = `holds dates such as ${example}. When you load it, give the order of day and month.`;
    return { type: values.some((value) => value.includes(':')) ? 'datetime' : 'date', note };
  }
  if (values.every((value) => NAMED_MONTH.test(value))) {
    return {
      type: 'string',
      note: `holds dates such as ${example}, and is text. As 2024-01-31 they would be dates.`,
    };
  }
  if (values.every((value) => GROUPED_OR_COMMA.test(value) && !CODE.test(value))) {
    const written = values.find((value) => !fits('decimal', value));
    return {
      type: 'decimal',
      note: `holds numbers such as ${written}. When you load it, give the decimal mark.`,
    };
  }
  const likely = CANDIDATES.find(
    (candidate) => values.filter((value) => fits(candidate, value)).length > values.length * MOST,
  );
  const stray = likely && values.find((value) => !fits(likely, value));
  return {
    type: 'string',
    note:
      stray &&
      `would be \`${likely}\`, but for values such as \`${stray.slice(0, 40)}\`, so it is text.`,
  };
}
