export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** `1 type`, `10,000 types`; give `plural` where an "s" does not make it. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
];
const RELATIVE = new Intl.RelativeTimeFormat('en');

/** `3 hours ago`, `in 7 days`. */
export function relativeTime(time: number, now: number): string {
  const distance = Math.abs(time - now);
  // A token made to last a day should not read "in 24 hours" a moment later.
  const found = UNITS.find(([, length]) => distance >= length * 0.98);
  if (!found) return 'just now';
  const [unit, length] = found;
  return RELATIVE.format(Math.sign(time - now) * Math.round(distance / length), unit);
}
