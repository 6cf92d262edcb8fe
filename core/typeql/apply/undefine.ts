import type { Annotation, Clause, RemovalStatement, Statement } from '../syntax';
import { describeCategory, sameCategory } from './annotations';
import type { Described, Drafts, TypeDraft } from './drafts';
import { existingCapability, showClause } from './lookup';

function removeAnnotation(drafts: Drafts, from: Described, annotation: Annotation): void {
  const kept = from.annotations.filter((other) => !sameCategory(other, annotation));
  if (kept.length === from.annotations.length) {
    const message = `There is no ${describeCategory(annotation)} here to remove.`;
    drafts.error('nothing-to-change', message, annotation.range);
  }
  from.annotations = kept;
}

function removeCapability(
  drafts: Drafts,
  type: TypeDraft,
  { keyword, target, scope }: Clause,
): void {
  if (keyword === 'sub') type.sub = type.parent = undefined;
  else if (keyword === 'value') type.value = undefined;
  else if (keyword === 'owns') type.owns?.delete(drafts.mention(target));
  else if (keyword === 'relates') type.roles?.delete(target.name);
  else if (scope) drafts.mention(scope).roles?.get(target.name)?.players.delete(type);
}

function removeFromClause(
  drafts: Drafts,
  type: TypeDraft,
  removal: RemovalStatement,
  clause: Clause,
): void {
  if (clause.keyword === 'plays' && !clause.scope) {
    drafts.unscopedPlays = drafts.unscopedPlays.filter(
      (plays) => plays.player !== type || plays.clause.target.name !== clause.target.name,
    );
    return;
  }
  const capability = existingCapability(drafts, type, clause);
  if (!capability) return;
  const { annotation, specialisation } = removal;
  if (capability.list !== clause.list) {
    const message = `\`${type.label.name}\` has ${showClause(clause, capability.list)}. Write it that way.`;
    drafts.error('nothing-to-change', message, clause.range);
  } else if (annotation) removeAnnotation(drafts, capability, annotation);
  else if (specialisation) {
    const role = drafts.role(type, clause.target);
    const message = `\`${role.name.name}\` does not specialise \`${specialisation.name}\`.`;
    if (role.specialises?.name === specialisation.name) role.specialises = undefined;
    else drafts.error('nothing-to-change', message, specialisation.range);
  } else removeCapability(drafts, type, clause);
}

function removeNamed(
  drafts: Drafts,
  of: 'function' | 'struct' | 'rule',
  { name }: RemovalStatement,
): void {
  const foreign = drafts.schema.elements[of].get(name.name);
  if (foreign) drafts.definedElsewhere(name, foreign, 'Remove it there.');
  else if (!drafts.named[of].delete(name.name)) drafts.undefinedName(name, drafts.named[of].keys());
}

/** What a type owns and plays goes with it, but its subtypes must go before it. */
function removeTypes(drafts: Drafts, removals: RemovalStatement[]): void {
  if (removals.length === 0) return;
  const children = new Map<TypeDraft, TypeDraft[]>();
  for (const type of drafts.types.values()) {
    if (type.parent && !children.get(type.parent)?.push(type)) children.set(type.parent, [type]);
  }
  for (const { name } of removals) {
    const type = drafts.changeable(name);
    if (!type) continue;
    const child = children.get(type)?.find((other) => !other.removed);
    if (child) {
      const message = `\`${name.name}\` still has the subtype \`${child.label.name}\`. Remove that first, or give it another parent.`;
      drafts.error('type-in-use', message, name.range);
    } else {
      type.removed = true;
      drafts.types.delete(name.name);
    }
  }
}

/** In TypeDB's order: annotations, then clauses, then whole types. */
export function undefine(drafts: Drafts, statements: Statement[]): void {
  const removals = statements.filter((statement) => statement.is === 'removal');
  const isDetail = (removal: RemovalStatement): number =>
    Number(Boolean(removal.annotation ?? removal.specialisation));
  const wholeTypes: RemovalStatement[] = [];
  for (const removal of removals.toSorted((a, b) => isDetail(b) - isDetail(a))) {
    const { of, clause, annotation } = removal;
    if (of !== 'type') removeNamed(drafts, of, removal);
    else if (!clause && !annotation) wholeTypes.push(removal);
    else {
      const type = drafts.changeable(removal.name);
      if (type && clause) removeFromClause(drafts, type, removal, clause);
      else if (type && annotation) removeAnnotation(drafts, type, annotation);
    }
  }
  removeTypes(drafts, wholeTypes);
}
