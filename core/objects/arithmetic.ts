/** Sums and means of canonical integers and decimals, which no double could hold. */
import { canonicalValue } from '@/core/model';

const MEAN_PLACES = 12;

/** A value, and how often it occurs. */
export type Tally = readonly [value: string, count: number];

function printScaled(units: bigint, places: number): string {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  const point = digits.length - places;
  const text = `${units < 0n ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`;
  return canonicalValue('decimal', text)!;
}

function scaledSum(
  tallies: readonly Tally[],
  leastPlaces: number,
): [units: bigint, places: number] {
  const places = tallies.reduce(
    (most, [value]) => Math.max(most, value.split('.')[1]?.length ?? 0),
    leastPlaces,
  );
  let units = 0n;
  for (const [value, count] of tallies) {
    const [whole, fraction = ''] = value.split('.');
    units += BigInt(whole + fraction.padEnd(places, '0')) * BigInt(count);
  }
  return [units, places];
}

export function countOfTallies(tallies: readonly Tally[]): number {
  return tallies.reduce((sum, [, count]) => sum + count, 0);
}

export function exactSum(tallies: readonly Tally[]): string {
  return printScaled(...scaledSum(tallies, 0));
}

/** Rounded half away from zero, to twelve places or as many as the values have. */
export function exactMean(tallies: readonly Tally[]): string {
  const [units, places] = scaledSum(tallies, MEAN_PLACES);
  const count = BigInt(countOfTallies(tallies));
  return printScaled((2n * units + (units < 0n ? -count : count)) / (2n * count), places);
}
