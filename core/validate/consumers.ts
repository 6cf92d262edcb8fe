import { ELEMENT_KINDS } from '@/core/model';
import type { Consumer, Element, Model } from '@/core/model';
import type { Checker } from './checker';
import { checkTypeql } from './typeql/check';
import type { TypeIndex } from './typeql/type-index';
import { propertiesOf } from './members';

function membersOf(model: Model, element: Element): string[] {
  if (element.kind === 'struct') return element.fields.map(({ name }) => name);
  if (element.kind === 'actionType') return element.parameters.map(({ name }) => name);
  const roles = model.linkTypes.get(element.name)?.roles.keys() ?? [];
  return [...(propertiesOf(model, element.name)?.keys() ?? []), ...roles];
}

/**
 * Only warnings: a change that breaks a consumer is still a valid schema. Whether it may merge is
 * for the gate, which asks the consumer's owner.
 */
export function checkConsumer(strict: Checker, index: TypeIndex, consumer: Consumer): void {
  const checker = strict.lenient();
  for (const { element: ref, member } of consumer.uses) {
    const element = checker.require(ref, ELEMENT_KINDS);
    const members = element && member && membersOf(checker.model, element);
    if (members && !members.includes(member.name)) {
      checker.undefinedName(member, members, `is not a part of \`${ref.name}\``);
    }
  }
  for (const query of consumer.queries)
    checkTypeql(checker, index, query, `This query of \`${consumer.name}\``);
  if (!consumer.owner && !consumer.incomplete) {
    const message = `\`${consumer.name}\` has no owner, so nobody is asked before it is broken. Add \`owner\`.`;
    checker.warn('missing-owner', message, consumer.nameRange);
  }
}
