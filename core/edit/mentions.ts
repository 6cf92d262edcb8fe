/** Every place where an element names another, or a member of one. */
import type { ActionType, Element, Property, Ref, Role, StructField, Usage } from '@/core/model';

export interface Mention {
  ref: Ref;
  /** `type` is anything that can stand where a type does; a consumer's `uses` may be `any` element. */
  of: 'type' | 'function' | 'any' | 'property' | 'role';
  /** For a property or role, the type that it is looked up in, where that is known. */
  owner?: string;
}

export function membersOf(element: Element): (Property | Role | StructField)[] {
  switch (element.kind) {
    case 'objectType':
    case 'interface':
      return element.properties;
    case 'linkType':
      return [...element.roles, ...element.properties];
    case 'struct':
      return element.fields;
    case 'actionType':
      return element.parameters;
    default:
      return [];
  }
}

function types(...refs: (Ref | undefined)[]): Mention[] {
  return refs.flatMap((ref) => (ref ? { ref, of: 'type' } : []));
}

function membersIn(
  owner: string | undefined,
  of: 'property' | 'role',
  refs: (Ref | undefined)[],
): Mention[] {
  return refs.flatMap((ref) => (ref ? { ref, of, owner } : []));
}

function usedIn(uses: Usage[]): Mention[] {
  return uses.map((ref) => ({ ref, of: ref.of, owner: ref.scope }));
}

function inAction({ target, criteria, edits, parameters }: ActionType): Mention[] {
  const variables = new Map([
    ['this', target.name],
    ...parameters.map(({ name, type }) => [name, type?.name ?? ''] as const),
  ]);
  const inEdits = edits.flatMap((edit) => {
    if (edit.operation === 'delete_object') return [];
    if (edit.operation === 'create_object' && edit.as) variables.set(edit.as, edit.type.name);
    const owner =
      edit.operation === 'set'
        ? (variables.get(edit.object?.name ?? 'this') ?? '')
        : edit.type.name;
    return [
      ...types('type' in edit ? edit.type : undefined),
      ...membersIn(owner, 'property', 'values' in edit ? edit.values.map((one) => one.target) : []),
      ...membersIn(owner, 'role', 'players' in edit ? edit.players.map((one) => one.target) : []),
    ];
  });
  return [
    ...types(target),
    ...membersIn(
      target.name,
      'property',
      criteria.map(({ property }) => property),
    ),
    ...inEdits,
  ];
}

function inOwnFacets(element: Element): Mention[] {
  switch (element.kind) {
    case 'objectType':
    case 'linkType':
      return [
        ...types(element.parent, ...element.interfaces),
        ...membersIn(element.name, 'property', element.primaryKey),
      ];
    case 'sharedProperty':
      return types(element.parent, element.type);
    case 'function':
      return [
        ...types(...element.parameters.map(({ type }) => type), ...element.returns),
        ...usedIn(element.code.uses),
      ];
    case 'rule':
      return usedIn(element.code.uses);
    case 'actionType':
      return inAction(element);
    case 'source':
      return [
        ...types(element.type, ...element.players.map(({ type }) => type)),
        ...membersIn(
          element.type.name,
          'property',
          element.columns.map(({ property }) => property),
        ),
        ...membersIn(
          element.type.name,
          'role',
          element.players.map(({ role }) => role),
        ),
        ...element.players.flatMap(({ type, by }) => membersIn(type.name, 'property', [by])),
      ];
    case 'consumer':
      return [
        ...element.uses.flatMap(({ element: ref, member }): Mention[] => [
          { ref, of: 'any' },
          ...membersIn(ref.name, 'property', [member]),
          ...membersIn(ref.name, 'role', [member]),
        ]),
        ...element.queries.flatMap(({ uses }) => usedIn(uses)),
      ];
    default:
      return [];
  }
}

/** A derived property's inputs are left out: their names are also in its JavaScript. */
export function mentionsIn(element: Element): Mention[] {
  const inMembers = membersOf(element).flatMap((member) => {
    if ('players' in member)
      return [
        ...types(...member.players),
        ...membersIn(element.name, 'role', [member.specialises]),
      ];
    const isShared = 'shared' in member && member.shared;
    return types(isShared ? { name: member.name, range: member.nameRange } : member.type);
  });
  return [...inOwnFacets(element), ...inMembers];
}

export function namesMentionedBy(element: Element): string[] {
  return mentionsIn(element).flatMap(({ ref, of }) =>
    of === 'property' || of === 'role' ? [] : ref.name,
  );
}
