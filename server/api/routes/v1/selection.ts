/** Reads `where`, `orderBy` and `select`. */
import { z } from 'zod';
import { describeBase, itemFromJson } from '@/core/actions';
import { findType } from '@/core/model';
import type { BaseType, Model } from '@/core/model';
import { OPERATORS } from '@/core/objects';
import type { Filter } from '@/core/objects';
import { StudioError } from '@/server/platform';
import { NAME } from '../../inputs';
import { PAGING } from './paging';
import { NAMED_VALUES, parse, parseJson } from './route';

const DIRECTION = z.enum(['asc', 'desc']);

export const OBJECT_QUERY = PAGING.extend({
  where: NAMED_VALUES.nullish(),
  orderBy: z.strictObject({ property: NAME, direction: DIRECTION.optional() }).nullish(),
  select: z.array(NAME).nullish(),
});

export type ObjectQuery = z.output<typeof OBJECT_QUERY>;

const REST_OPERATORS = OPERATORS.filter((operator) => operator !== 'absent');

export function queryFromUrl({
  where,
  orderBy,
  direction,
  select,
  ...rest
}: Record<string, string>): ObjectQuery {
  return parse(OBJECT_QUERY, {
    ...rest,
    where: where === undefined ? undefined : parseJson(where, '`where`'),
    orderBy: orderBy === undefined ? undefined : { property: orderBy, direction },
    select: select?.split(',').filter(Boolean),
  });
}

function filterOf(property: string, base: BaseType, name: string, given: unknown): Filter {
  const refuse = (fault: string): never => {
    throw new StudioError('BAD_REQUEST', `where.${property}.${name} ${fault}.`);
  };
  const operator =
    REST_OPERATORS.find((known) => known === name) ??
    refuse(`is no operator. Use one of ${REST_OPERATORS.join(', ')}`);
  if (operator === 'present') {
    if (typeof given !== 'boolean') refuse('must be true or false');
    return { property, operator: given ? 'present' : 'absent' };
  }
  if (given === null && (operator === 'eq' || operator === 'ne')) {
    return { property, operator: operator === 'eq' ? 'absent' : 'present' };
  }
  const wanted = operator === 'contains' || operator === 'startsWith' ? 'string' : base;
  const item = (value: unknown): string =>
    itemFromJson(wanted, value) ?? refuse(`takes ${describeBase(wanted)}`);
  if (operator !== 'in') return { property, operator, value: item(given) };
  return {
    property,
    operator,
    value: Array.isArray(given) ? given.map(item) : refuse('must be an array'),
  };
}

export function filtersOf(model: Model, type: string, { where }: ObjectQuery): Filter[] {
  const properties = findType(model, type)?.properties ?? model.interfaces.get(type);
  return [...(where ?? [])].flatMap(([property, conditions]) => {
    const { base } = properties?.get(property)?.domain ?? {};
    // The service says what is wrong with a name that is not the type's.
    if (!base) return { property, operator: 'present' };
    const { data } = NAMED_VALUES.safeParse(conditions);
    if (data) return [...data].map(([name, given]) => filterOf(property, base, name, given));
    throw new StudioError(
      'BAD_REQUEST',
      `where.${property} must name an operator, as in {"eq": …}.`,
    );
  });
}
