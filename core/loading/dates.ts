/** Dates and times as people write them, rewritten in ISO form. */

export type DateOrder = 'dmy' | 'mdy';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)?(?: ?(z|utc|gmt|[+-]\d\d(?::?\d\d)?)| ([A-Z]\w+\/[\w/+-]+))?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)日?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/;
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<name>[a-z]{3,9})[.,]?[- /]?(?<year>\d{4})$/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i;
const SHORT_YEAR = /^(\d\d?([-/. ])(?:\d\d?|[a-z]{3,9})\2)(\d\d)(?=$|[ ,T])/i;
const LONGEST = 100;

export interface WrittenTime {
  date: string;
  time?: string;
  zone?: string;
}

const two = (part: string | number): string => String(part).padStart(2, '0');
const iso = (year: string, month: string | number, day: string): string =>
  `${year}-${two(month)}-${two(day)}`;

function splitTime(written: string): [date: string, time: RegExpExecArray | null] {
  const text = written.slice(0, LONGEST).normalize('NFKC').replace(WEEKDAY, '');
  const time = TIME.exec(text);
  return [text.slice(0, time?.index), time];
}

/** The order that a date proves, or `either` for one such as 03/04/2026. */
export function dateOrderOf(written: string): DateOrder | 'either' | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(splitTime(written)[0]) ?? [];
  const [a, b] = [Number(first), Number(second)];
  if (!mark || a === b || Math.min(a, b) > 12 || Math.max(a, b) > 31) return undefined;
  if (b > 12) return 'mdy';
  // No country writes the month first between dots.
  return a > 12 || mark === '.' ? 'dmy' : 'either';
}

function isoDate(text: string, order: DateOrder | undefined): string | undefined {
  const first = YEAR_FIRST.exec(text);
  if (first) return iso(first[1]!, first[2] ?? first[4]!, first[3] ?? first[5]!);
  const last = YEAR_LAST.exec(text);
  if (last) {
    const known = order ?? dateOrderOf(text);
    if (known === 'either') return undefined;
    return known === 'mdy' ? iso(last[4]!, last[1]!, last[3]!) : iso(last[4]!, last[3]!, last[1]!);
  }
  const { day, name, year } = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups ?? {};
  const month = name ? MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1 : 0;
  return month > 0 ? iso(year!, month, day!) : undefined;
}

export function readTime(written: string, order: DateOrder | undefined): WrittenTime | undefined {
  const [datePart, timePart] = splitTime(written);
  const date = isoDate(datePart, order);
  if (!date) return undefined;
  if (!timePart) return { date };
  const [, hours, minutes, seconds = '00', fraction, half, offset, region] = timePart;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hours!;
  const time = `${two(hour)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ''}`;
  return { date, time, zone: offset ?? region };
}

export function withZone(local: string, zone: string): string {
  if (/^(z|utc|gmt)$/i.test(zone)) return `${local}Z`;
  return /^[+-]/.test(zone) ? local + zone : `${local} ${zone}`;
}

export function hasShortYear(written: string): boolean {
  return SHORT_YEAR.test(written);
}

/** A year of two digits is one of the hundred that start with `firstYear`. */
export function withFullYear(written: string, firstYear: string | undefined): string {
  if (!firstYear) return written;
  const first = Number(firstYear);
  return written.replace(
    SHORT_YEAR,
    (_all, start: string, _mark, year: string) =>
      start + String(first + ((Number(year) - (first % 100) + 100) % 100)),
  );
}
