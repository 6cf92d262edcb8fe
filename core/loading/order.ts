import { isA, subtypesOf } from '@/core/model';
import type { Model } from '@/core/model';
import type { Mapping } from './mapping';

function overlaps(model: Model, first: string, second: string): boolean {
  return subtypesOf(model, first).some((type) => isA(type, second));
}

function mustFollow(model: Model, later: Mapping, earlier: Mapping): boolean {
  const finders = later.players.flatMap((player) => [player, ...(player.through ?? [])]);
  if (earlier.mode === 'append') {
    const adds = (name: string): boolean =>
      earlier.columns.some(({ property }) => property === name);
    return finders.some(
      ({ type, by }) =>
        overlaps(model, type, earlier.type) && by.some(({ property }) => adds(property)),
    );
  }
  const needed = [
    ...finders.map(({ type }) => type),
    ...(later.mode === 'append' ? [later.type] : []),
  ];
  return needed.some((type) => overlaps(model, type, earlier.type));
}

/** Players before their links, and records before what is added to them; else as given. */
export function inDependencyOrder<Step extends { mapping: Mapping }>(
  model: Model,
  steps: readonly Step[],
): Step[] {
  const ordered = new Set<Step>();
  const entered = new Set<Step>();
  const place = (step: Step): void => {
    if (entered.has(step)) return;
    entered.add(step);
    for (const other of steps) if (mustFollow(model, step.mapping, other.mapping)) place(other);
    ordered.add(step);
  };
  steps.forEach(place);
  return [...ordered];
}
