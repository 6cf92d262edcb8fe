import { canonicalValue, compareValues } from '@/core/model';
import type { BaseType, Criterion, EffectiveType, Operand } from '@/core/model';
import { itemsOf } from './changes';
import type { Instance, Problem } from './changes';
import { operandValues } from './parameters';
import type { Scope } from './parameters';

type Comparison = Exclude<Criterion['comparison'], 'present'>;

const WORDS: Record<Comparison, string> = {
  equals: 'must be',
  not_equals: 'must not be',
  in: 'must be one of',
  at_least: 'must be at least',
  at_most: 'must be at most',
  greater_than: 'must be more than',
  less_than: 'must be less than',
};

const ORDERS: Record<Exclude<Comparison, 'not_equals'>, (order: number) => boolean> = {
  equals: (order) => order === 0,
  in: (order) => order === 0,
  at_least: (order) => order >= 0,
  at_most: (order) => order <= 0,
  greater_than: (order) => order > 0,
  less_than: (order) => order < 0,
};

export function spellOperand(operand: Operand): string {
  return 'constant' in operand ? operand.constant.text : `$${operand.variable.name}`;
}

/** Whether a `present` criterion asks for a value, or for none. */
export function wantsValue({ operands }: Criterion): boolean {
  return operands.map(spellOperand).join() === 'true';
}

/** It never names the stored value, which may be masked. */
export function describeCriterion(criterion: Criterion): string {
  const { property, comparison, operands, message } = criterion;
  if (message) return message;
  if (comparison === 'present') {
    return `\`${property.name}\` must have ${wantsValue(criterion) ? 'a' : 'no'} value.`;
  }
  const values = operands.map((operand) => `\`${spellOperand(operand)}\``).join(', ');
  return `\`${property.name}\` ${WORDS[comparison]} ${values}.`;
}

function holds(criterion: Criterion, base: BaseType, held: string[], scope: Scope): boolean {
  const { comparison, operands } = criterion;
  if (comparison === 'present') return held.length > 0 === wantsValue(criterion);
  const canonical = (texts: string[]): string[] =>
    texts.flatMap((text) => canonicalValue(base, text) ?? []);
  const wanted = canonical(operands.flatMap((one) => operandValues(scope, one, base) ?? []));
  const isMet = (test: (order: number) => boolean): boolean =>
    canonical(held).some((value) =>
      wanted.some((other) => test(compareValues(base, value, other))),
    );
  return comparison === 'not_equals' ? !isMet(ORDERS.equals) : isMet(ORDERS[comparison]);
}

/** `target` must hold the derived values that the criteria name. */
export function failedCriteria(
  criteria: Criterion[],
  type: EffectiveType,
  target: Pick<Instance, 'properties'>,
  scope: Scope,
): Problem[] {
  return criteria.flatMap((criterion) => {
    const path = criterion.property.name;
    const base = type.properties.get(path)?.domain.base ?? 'string';
    const isMet = holds(criterion, base, itemsOf(target.properties.get(path)), scope);
    return isMet ? [] : { path, message: describeCriterion(criterion) };
  });
}
