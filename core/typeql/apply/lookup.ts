import type { Clause } from '../syntax';
import { ancestorsOf } from './drafts';
import type { Capability, Drafts, TypeDraft } from './drafts';

/** A clause as the messages show it. */
export function showClause({ keyword, scope, target, list }: Clause, asList = list): string {
  return `\`${keyword} ${scope ? `${scope.name}:` : ''}${target.name}${asList ? '[]' : ''}\``;
}

/** What `type` itself declares of the thing that the clause names. */
function declaredCapability(
  drafts: Drafts,
  type: TypeDraft,
  clause: Clause,
): Capability | undefined {
  const { name } = clause.target;
  switch (clause.keyword) {
    case 'sub':
      return type.parent?.label.name === name ? type.sub : undefined;
    case 'value':
      return type.value?.clause.target.name === name ? type.value : undefined;
    case 'owns':
      return type.owns?.get(drafts.mention(clause.target));
    case 'relates':
      return type.roles?.get(name)?.relates;
    case 'plays':
      return clause.scope && drafts.mention(clause.scope).roles?.get(name)?.players.get(type);
  }
}

/** The capability that an `undefine` or `redefine` names, or undefined once that is reported. */
export function existingCapability(
  drafts: Drafts,
  type: TypeDraft,
  clause: Clause,
): Capability | undefined {
  const found = declaredCapability(drafts, type, clause);
  if (found) return found;
  const source = ancestorsOf(type).find((other) => declaredCapability(drafts, other, clause));
  const cause = source
    ? `inherits ${showClause(clause)}. Change it on \`${source.label.name}\`.`
    : `has no ${showClause(clause)} to change.`;
  drafts.error('nothing-to-change', `\`${type.label.name}\` ${cause}`, clause.range);
  return undefined;
}
