import { allTypes } from '@/core/model';
import { WINDOW_DAYS } from '../dimensions';
import type { Observation, Subject } from '../observation';

export function* observeUtilisation({ model, facts }: Subject): Generator<Observation> {
  if (!facts.use) return;
  const [used, newcomers] = [new Set(facts.use.map(([name]) => name)), new Set(facts.newcomers)];
  const usable = [
    ...allTypes(model).flatMap(({ abstract, declaration }) => (abstract ? [] : declaration)),
    ...model.schema.elements.actionType.values(),
  ];
  for (const element of usable) {
    const { name: about, nameRange: range, metadata } = element;
    if (metadata.deprecated || (newcomers.has(about) && !used.has(about))) continue;
    const isAction = element.kind === 'actionType';
    const criterion = isAction ? 'run' : 'read';
    const message = `\`${about}\` was not ${criterion} in the last ${WINDOW_DAYS} days. If nobody needs it, deprecate it.`;
    yield {
      criterion,
      elements: isAction ? [about, element.target.name] : [about],
      problem: used.has(about) ? undefined : { about, message, range },
    };
  }
}
