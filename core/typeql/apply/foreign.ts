import type { Constraints, Ref, Role } from '@/core/model';
import { buildPlayers } from './build-roles';
import type { Builder } from './builder';
import type { ForeignType, TypeDraft } from './drafts';

/** A part that both languages may give, as long as they agree. */
function agreed(builder: Builder, own: ForeignType, given?: Ref, added?: Ref): Ref | undefined {
  if (given && added && given.name !== added.name) {
    const message = `\`${own.name}\` has \`${given.name}\` here in ${own.range.file}. Change it there.`;
    builder.drafts.error('conflicting-definition', message, added.range);
  }
  return given ?? added;
}

function mergeConstraints(
  builder: Builder,
  own: ForeignType,
  given: Constraints,
  added: Constraints,
): Constraints {
  const parts = ['pattern', 'values', 'min', 'max'] as const;
  for (const part of parts) {
    const [literal] = given[part] ? [added[part] ?? []].flat() : [];
    const message = `\`${own.name}\` already has \`${part}\` in ${own.range.file}. Change it there.`;
    if (literal) builder.drafts.error('conflicting-definition', message, literal.range);
  }
  return Object.fromEntries(parts.map((part) => [part, given[part] ?? added[part]]));
}

function withPlayers(builder: Builder, type: TypeDraft, role: Role): Role {
  const draft = type.roles?.get(role.name);
  if (!draft || draft.relates) return role;
  const added = buildPlayers(builder, draft);
  // A `plays` that YAML also states replaces it only when it has more to say.
  const detailed = new Set(
    added.flatMap((one) => (one.cardinality || one.metadata ? one.name : [])),
  );
  const kept = role.players.filter(({ name }) => !detailed.has(name));
  const named = new Set(kept.map(({ name }) => name));
  return { ...role, players: [...kept, ...added.filter(({ name }) => !named.has(name))] };
}

/** A copy of a YAML element with what TypeQL statements add. Validation reports what both declare. */
export function extendForeign(
  builder: Builder,
  type: TypeDraft,
  own: ForeignType,
  added: ForeignType,
): ForeignType {
  const common = {
    metadata: { ...own.metadata, ...added.metadata },
    renamedFrom: own.renamedFrom ?? added.renamedFrom,
    parent: agreed(builder, own, own.parent, added.parent),
    abstract: own.abstract || added.abstract,
  };
  if (own.kind === 'sharedProperty' || added.kind === 'sharedProperty') {
    if (own.kind !== 'sharedProperty' || added.kind !== 'sharedProperty') return own;
    return {
      ...own,
      ...common,
      independent: own.independent || added.independent,
      type: agreed(builder, own, own.type, added.type),
      constraints: mergeConstraints(builder, own, own.constraints, added.constraints),
      default: own.default ?? added.default,
    };
  }
  const members = {
    interfaces: [...own.interfaces, ...added.interfaces],
    primaryKey: own.primaryKey.length > 0 ? own.primaryKey : added.primaryKey,
    properties: [...own.properties, ...added.properties],
  };
  if (own.kind === 'objectType') return { ...own, ...common, ...members };
  const roles = own.roles.map((role) => withPlayers(builder, type, role));
  return {
    ...own,
    ...common,
    ...members,
    roles: roles.concat('roles' in added ? added.roles : []),
  };
}
