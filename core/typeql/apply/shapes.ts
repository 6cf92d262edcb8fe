/** Mistakes that have no place in the model, and so cannot wait for validation. */
import type { SourceRange } from '@/core/model';
import { replacement } from '../parse/cursor';
import { findAnnotation } from './annotations';
import { ancestorsOf, describeWrongKind, isDefined, withArticle } from './drafts';
import type { Drafts, RoleDraft, TypeDraft } from './drafts';

function checkClauses(drafts: Drafts, type: TypeDraft): void {
  const { kind = 'entity', label } = type;
  const refuse = (range: SourceRange | undefined, rule: string): void => {
    if (range)
      drafts.error('wrong-kind', `\`${label.name}\` is ${withArticle(kind)}. ${rule}`, range);
  };
  if (kind === 'attribute') {
    type.owns?.forEach(({ clause }) => refuse(clause.range, 'Only entities and relations own.'));
  } else {
    refuse(type.value?.clause.range, 'Only an attribute has a value type.');
    refuse(findAnnotation(type, 'independent')?.range, 'Only an attribute can be `@independent`.');
    refuse(findAnnotation(type, 'regex')?.range, 'Only an attribute can have a pattern.');
  }
  if (kind !== 'relation') {
    type.roles?.forEach((role) => refuse(role.relates?.clause.range, 'Only a relation has roles.'));
  }
}

function hasRole(type: TypeDraft, name: string): boolean {
  const foreign = type.foreign?.kind === 'linkType' ? type.foreign.roles : [];
  return Boolean(type.roles?.get(name)?.relates) || foreign.some((role) => role.name === name);
}

function* roleNames(type: TypeDraft): Iterable<string> {
  for (const [name, role] of type.roles ?? []) if (role.relates) yield name;
  if (type.foreign?.kind === 'linkType') yield* type.foreign.roles.map((role) => role.name);
}

function checkPlayers(drafts: Drafts, relation: TypeDraft, role: RoleDraft): void {
  for (const [player, { clause }] of role.players) {
    if (player.removed) continue;
    const { scope = clause.target, target } = clause;
    if (!isDefined(relation)) {
      // A relation that lacks its kind is reported once, at its own statement.
      if (!relation.subject) drafts.undefinedName(scope, drafts.labels('relation'));
    } else if (relation.kind !== 'relation') {
      const message = describeWrongKind(scope, relation.kind ?? 'entity', 'relation');
      if (!role.relates && !relation.incomplete) drafts.error('wrong-kind', message, scope.range);
    } else if (player.kind === 'attribute') {
      const message = `\`${player.label.name}\` is an attribute. Only entities and relations play roles.`;
      drafts.error('wrong-kind', message, clause.range);
    } else if (!hasRole(relation, role.name.name) && !relation.incomplete) {
      const source = ancestorsOf(relation).find((other) => hasRole(other, target.name))?.label.name;
      const message = `\`${scope.name}\` only inherits \`${target.name}\`. Write \`${source}:${target.name}\`.`;
      if (source)
        drafts.error('undefined-name', message, scope.range, replacement(scope.range, source));
      else drafts.undefinedName(target, roleNames(relation), `is not a role of \`${scope.name}\`.`);
    }
  }
}

export function checkShape(drafts: Drafts, type: TypeDraft): void {
  if (isDefined(type)) checkClauses(drafts, type);
  else if (type.subject && !type.incomplete) {
    const advice = ' To define it, put `entity`, `relation` or `attribute` before it.';
    drafts.undefinedName(type.subject, drafts.labels(), undefined, advice);
  }
  type.roles?.forEach((role) => checkPlayers(drafts, type, role));
}
