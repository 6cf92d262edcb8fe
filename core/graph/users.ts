import { allElements } from '@/core/model';
import type { Element, ElementKind, Model } from '@/core/model';
import { appendTo } from './graph';

export interface ElementName {
  kind: ElementKind;
  name: string;
}

function namesUsedBy(element: Element): string[] {
  switch (element.kind) {
    case 'function':
      return [
        ...element.parameters.map((parameter) => parameter.type),
        ...element.returns,
        ...element.code.uses.filter((use) => use.of === 'type'),
      ].map((ref) => ref.name);
    case 'rule':
      return element.code.uses.filter((use) => use.of === 'type').map((use) => use.name);
    case 'actionType':
      return [
        element.target,
        ...element.parameters.flatMap((parameter) => parameter.type ?? []),
        ...element.edits.flatMap((edit) => ('type' in edit ? edit.type : [])),
      ].map((ref) => ref.name);
    case 'source':
      return [element.type, ...element.players.map((player) => player.type)].map((ref) => ref.name);
    case 'consumer':
      return [
        ...element.uses.map((use) => use.element),
        ...element.queries.flatMap((query) => query.uses.filter((use) => use.of === 'type')),
      ].map((ref) => ref.name);
    default:
      return [];
  }
}

/** For each name, the functions, rules, actions, sources and consumers that mention it. */
export function usersByName(model: Model): Map<string, ElementName[]> {
  const users = new Map<string, ElementName[]>();
  for (const element of allElements(model.schema)) {
    for (const used of new Set(namesUsedBy(element))) {
      appendTo(users, used, { kind: element.kind, name: element.name });
    }
  }
  return users;
}
