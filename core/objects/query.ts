/** What can be asked of stored objects and links. Values are text, in any spelling of their type. */
import type { BaseType } from '@/core/model';

export const OPERATORS = [
  'eq',
  'ne',
  'lt',
  'lte',
  'gt',
  'gte',
  'in',
  'contains',
  'startsWith',
  'present',
  'absent',
] as const;
export type Operator = (typeof OPERATORS)[number];

/** On a property with many values, any one may match; for `ne`, none may be equal. */
export interface Filter {
  property: string;
  operator: Operator;
  /** A list for `in`, and nothing for `present` and `absent`. */
  value?: string | string[];
}

/** Records without a value come last in either direction. */
export interface Sort {
  property: string;
  descending?: boolean;
}

export const AGGREGATES = ['count', 'distinct', 'sum', 'avg', 'min', 'max'] as const;
export type Aggregate = (typeof AGGREGATES)[number];

export interface Metric {
  aggregate: Aggregate;
  property: string;
}

const UNORDERED: BaseType[] = ['duration', 'json', 'geo_point'];

export function isNumeric(base: BaseType): boolean {
  return base === 'integer' || base === 'double' || base === 'decimal';
}

export function isOrdered(base: BaseType): boolean {
  return !UNORDERED.includes(base);
}

export function takesValue(operator: Operator): boolean {
  return operator !== 'present' && operator !== 'absent';
}

export function operatorsFor(base: BaseType): Operator[] {
  return OPERATORS.filter((operator) => {
    if (operator === 'contains' || operator === 'startsWith')
      return base === 'string' || base === 'json';
    return isOrdered(base) || !['lt', 'lte', 'gt', 'gte'].includes(operator);
  });
}

export function aggregatesFor(base: BaseType): Aggregate[] {
  return AGGREGATES.filter((aggregate) => {
    if (aggregate === 'sum' || aggregate === 'avg') return isNumeric(base);
    return isOrdered(base) || aggregate === 'count' || aggregate === 'distinct';
  });
}
