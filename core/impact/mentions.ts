import { typeOfVariable } from '@/core/diff';
import { findType } from '@/core/model';
import type { ActionType, Consumer, ElementOf, Model, Source, TypeqlText } from '@/core/model';

export const DEPENDENT_KINDS = ['consumer', 'function', 'rule', 'actionType', 'source'] as const;
export type DependentElement = ElementOf<(typeof DEPENDENT_KINDS)[number]>;

/** Keys for what can be relied on. A mention and an edit meet where their keys are equal. */
export const at = {
  /** The element as such, apart from its members. */
  element: (name: string): string => `element\n${name}`,
  function: (name: string): string => `function\n${name}`,
  member: (owner: string, name: string): string => `member\n${owner}\n${name}`,
  /** A query may name a property or role and leave its owner open. */
  anyOwner: (name: string): string => `any-owner\n${name}`,
  anyMember: (owner: string): string => `any-member\n${owner}`,
  /** What must be given to create an instance. */
  requirements: (owner: string): string => `requirements\n${owner}`,
};

function inTypeql(model: Model, { uses }: TypeqlText): string[] {
  return uses.flatMap(({ of, name, scope }) => {
    if (of === 'function') return at.function(name);
    const owner = scope === undefined ? undefined : findType(model, scope);
    const member = owner ? at.member(owner.name, name) : at.anyOwner(name);
    return of === 'role' ? member : [at.element(name), member];
  });
}

function inAction(model: Model, action: ActionType): string[] {
  const target = action.target.name;
  const properties = findType(model, target)?.properties ?? model.interfaces.get(target);
  const wordsInCypher = action.rules.flatMap(
    ({ cypher }) => cypher.match(/[\p{L}\p{N}_-]+/gu) ?? [],
  );
  return [
    at.element(target),
    ...action.parameters.map(({ name, type }) => at.element(type?.name ?? name)),
    ...action.criteria.map(({ property }) => at.member(target, property.name)),
    ...wordsInCypher.filter((word) => properties?.has(word)).map((word) => at.member(target, word)),
    ...action.edits.flatMap((edit) => {
      const type = 'type' in edit ? edit.type.name : typeOfVariable(action, edit.object?.name);
      const assignments = [
        ...('values' in edit ? edit.values : []),
        ...('players' in edit ? edit.players : []),
      ];
      return [
        at.element(type),
        ...assignments.map((assignment) => at.member(type, assignment.target.name)),
        ...(edit.operation.startsWith('create') ? [at.requirements(type)] : []),
      ];
    }),
  ];
}

function inSource({ type: { name: target }, mode, columns, players }: Source): string[] {
  // With no mapping, a file's columns go to the properties of the same names.
  const mapped = columns.map(({ property }) => at.member(target, property.name));
  return [
    at.element(target),
    ...(mapped.length + players.length > 0 ? mapped : [at.anyMember(target)]),
    ...(mode === 'upsert' ? [at.requirements(target)] : []),
    ...players.flatMap(({ role, type, by }) => [
      at.member(target, role.name),
      at.element(type.name),
      at.member(type.name, by.name),
    ]),
  ];
}

function inConsumer(model: Model, { uses, queries }: Consumer): string[] {
  return [
    ...uses.flatMap(({ element: { name }, member }) => {
      if (member) return [at.element(name), at.member(name, member.name)];
      const asShared = model.sharedProperties.has(name) ? [at.anyOwner(name)] : [];
      return [at.element(name), at.anyMember(name), at.function(name), ...asShared];
    }),
    ...queries.flatMap((query) => inTypeql(model, query)),
  ];
}

/** The keys of all that an element relies on directly. */
export function mentionsIn(model: Model, element: DependentElement): string[] {
  switch (element.kind) {
    case 'function': {
      const signature = [...element.parameters.map(({ type }) => type), ...element.returns];
      return [...signature.map(({ name }) => at.element(name)), ...inTypeql(model, element.code)];
    }
    case 'rule':
      return inTypeql(model, element.code);
    case 'actionType':
      return inAction(model, element);
    case 'source':
      return inSource(element);
    case 'consumer':
      return inConsumer(model, element);
  }
}
