import { namesMentionedBy } from '@/core/edit/mentions';
import type { Element, ElementKind, Model } from '@/core/model';
import { appendTo } from './graph';

export interface ElementName {
  kind: ElementKind;
  name: string;
}

const USER_KINDS = ['function', 'rule', 'actionType', 'source', 'consumer'] as const;

/** For each name, the functions, rules, actions, sources and consumers that mention it. */
export function usersByName(model: Model): Map<string, ElementName[]> {
  const users = new Map<string, ElementName[]>();
  for (const element of USER_KINDS.flatMap((kind): Element[] => [
    ...model.schema.elements[kind].values(),
  ])) {
    for (const used of new Set(namesMentionedBy(element))) {
      appendTo(users, used, { kind: element.kind, name: element.name });
    }
  }
  return users;
}
