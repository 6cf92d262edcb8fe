/** The conversions that Cypher can make exactly. The runner converts what they leave. */
import { asNative, asStored, cypherLiteral, encodeItem, encodeValue } from '@/core/targets';
import { isStoredAlike } from '../convert';
import type { Conversion, OperationOf } from '../operation';
import { archiveName } from './archive';
import type { Run } from './archive';
import { key, select } from './selection';
import type { Update } from './selection';

interface Shortcut {
  guard?: string;
  value: string;
  /** Whether it leaves nothing that could be converted. */
  complete?: boolean;
}

const SAFE_INTEGER = Number.MAX_SAFE_INTEGER;

function byValueMap({ from, to, valueMap }: Conversion, value: string): Shortcut[] {
  if (from.many || valueMap.length === 0) return [];
  const olds = valueMap.map(([old]) => cypherLiteral(encodeItem(from, old)));
  const cases = valueMap.map(
    ([, next], at) => `WHEN ${olds[at]} THEN ${cypherLiteral(encodeValue(to, next))}`,
  );
  return [
    { guard: `${value} IN [${olds.join(', ')}]`, value: `CASE ${value} ${cases.join(' ')} END` },
  ];
}

function ofItem({ from, to }: Conversion, item: string): Shortcut | undefined {
  const isSafe = `${item} >= ${-SAFE_INTEGER} AND ${item} <= ${SAFE_INTEGER}`;
  if (from.base === to.base) {
    const alike = from.base !== 'integer' || from.identifying === to.identifying;
    return alike ? { value: item, complete: true } : { guard: isSafe, value: item };
  }
  if (from.base === 'string' && to.base === 'integer') {
    const short = to.identifying ? ` AND size(toStringOrNull(${item})) < 16` : '';
    return {
      guard: `toString(toIntegerOrNull(${item})) = ${item}${short}`,
      value: `toInteger(${item})`,
    };
  }
  if (from.base === 'integer' && to.base === 'double')
    return { guard: isSafe, value: `${item} * 1.0` };
  const printsExactly =
    (to.base === 'string' && from.base !== 'double') ||
    (from.base === 'integer' && to.base === 'decimal');
  return printsExactly ? { value: `toString(${item})`, complete: true } : undefined;
}

function byType(conversion: Conversion, value: string): Shortcut[] {
  const { from, to, valueMap } = conversion;
  if (isStoredAlike(from, to) || (from.many && (to.many || valueMap.length > 0))) return [];
  const native = ofItem(conversion, asNative(from, from.many ? `${value}[0]` : value));
  if (!native) return [];
  const shortcut = { ...native, value: asStored(to, native.value) };
  if (!from.many) return [{ ...shortcut, value: to.many ? `[${shortcut.value}]` : shortcut.value }];
  const guard = [`size(${value}) = 1`, shortcut.guard].filter(Boolean).join(' AND ');
  return [{ guard, value: shortcut.value }];
}

/**
 * Part of a `SET`, after which only `n` is in scope. FalkorDB passes over a `SET` to an equal value,
 * as zero is to minus zero, so a number is first taken away.
 */
export function replacing({ from, to }: Conversion, value: string, next: string): string {
  const areNumbers = [from, to].every(({ base }) => base === 'integer' || base === 'double');
  return areNumbers
    ? `${value} = null WITH n, ${next} SET ${value} = ${next}`
    : `${value} = ${next}`;
}

/** Whether the statements of `conversionUpdates` alone convert every value. */
export function convertsInCypher(conversion: Conversion): boolean {
  const { from, to } = conversion;
  return !from.many && (isStoredAlike(from, to) || Boolean(byType(conversion, 'v')[0]?.complete));
}

/** The old value goes to the archive in the same write, which also marks the record as done. */
export function conversionUpdates(operation: OperationOf<'convertProperty'>, run: Run): Update[] {
  // A rollback compares each value with its archived original, which is the runner's work.
  if (run.undoes !== undefined) return [];
  const value = key(operation.key);
  const archived = key(archiveName(run.version, operation.slot));
  const pending = [`${value} IS NOT NULL`, `${archived} IS NULL`];
  return [...byValueMap(operation, value), ...byType(operation, value)].flatMap((shortcut) =>
    operation.scopes.map((scope) => ({
      selection: select(scope, ...pending, ...(shortcut.guard ? [shortcut.guard] : [])),
      action: `WITH n, ${value} AS old, ${shortcut.value} AS converted SET ${archived} = old, ${replacing(operation, value, 'converted')}`,
    })),
  );
}
