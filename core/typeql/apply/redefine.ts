import type { SourceRange } from '@/core/model';
import type { Annotation, Clause, FunctionStatement, Statement, TypeStatement } from '../syntax';
import { checkPlace, describeCategory, sameAnnotation, sameCategory } from './annotations';
import type { Place } from './annotations';
import type { Capability, Described, Drafts, TypeDraft } from './drafts';
import { existingCapability } from './lookup';
import { rename } from './rename';

/** Where each change that a query makes to types is written. */
type Changes = SourceRange[];

function replaceAnnotations(
  drafts: Drafts,
  target: Described,
  annotations: readonly Annotation[],
  place: Place,
): Changes {
  return annotations.flatMap((annotation) => {
    if (!checkPlace(drafts, annotation, place)) return [];
    const earlier = target.annotations.find((other) => sameCategory(other, annotation));
    if (earlier && !sameAnnotation(earlier, annotation)) {
      target.annotations = target.annotations.map((old) => (old === earlier ? annotation : old));
      return annotation.range;
    }
    const cause = earlier ? 'is already just this. Remove it.' : 'is not there yet. Use `define`.';
    drafts.error('nothing-to-change', `${describeCategory(annotation)} ${cause}`, annotation.range);
    return [];
  });
}

function replaceSpecialisation(drafts: Drafts, type: TypeDraft, { target, as }: Clause): Changes {
  if (!as) return [];
  const role = drafts.role(type, target);
  if (role.specialises && role.specialises.name !== as.name) {
    role.specialises = as;
    return [as.range];
  }
  const cause = role.specialises
    ? `already specialises \`${as.name}\`.`
    : 'specialises no role yet. Use `define`.';
  drafts.error('nothing-to-change', `\`${target.name}\` ${cause}`, as.range);
  return [];
}

function redefineClause(drafts: Drafts, type: TypeDraft, clause: Clause): Changes {
  const { keyword, target } = clause;
  const single: Capability | undefined =
    keyword === 'sub' || keyword === 'value' ? type[keyword] : undefined;
  const capability = single ?? existingCapability(drafts, type, clause);
  if (!capability) return [];
  const earlier = keyword === 'sub' ? type.parent?.label : capability.clause.target;
  const changes: Changes = [];
  if (single ? earlier?.name !== target.name : capability.list !== clause.list) {
    changes.push(clause.range);
    capability.list = clause.list;
    capability.clause = clause;
    if (keyword === 'sub') type.parent = drafts.mention(target);
  }
  capability.directives = [...capability.directives, ...clause.directives];
  return changes.concat(
    replaceSpecialisation(drafts, type, clause),
    replaceAnnotations(drafts, capability, clause.annotations, keyword),
  );
}

function redefineType(drafts: Drafts, statement: TypeStatement): Changes {
  const { annotations, clauses } = statement;
  if (statement.incomplete) return [];
  if (clauses.length + Math.min(annotations.length, 1) !== 1) {
    const message = 'A `redefine` statement takes one clause, or the annotations of the type.';
    drafts.error('syntax-error', message, clauses[1]?.range ?? statement.range);
    return [];
  }
  const type = drafts.changeable(statement.name, statement.kind);
  if (!type) return [];
  type.directives = [...type.directives, ...statement.directives];
  if (clauses[0]) return redefineClause(drafts, type, clauses[0]);
  return replaceAnnotations(drafts, type, annotations, 'type');
}

function redefineFunction(drafts: Drafts, statement: FunctionStatement): void {
  const { name } = statement;
  const functions = drafts.named.function;
  const foreign = drafts.schema.elements.function.get(name.name);
  const earlier = functions.get(name.name);
  if (foreign) drafts.definedElsewhere(name, foreign, 'Change it there.');
  else if (!earlier) drafts.undefinedName(name, functions.keys(), undefined, ' Use `define`.');
  else {
    const directives = statement.directives.length > 0 ? statement.directives : earlier.directives;
    functions.set(name.name, { ...statement, directives });
  }
}

/** In TypeDB's order: roles are renamed, then types, and then the rest uses the new names. */
export function redefine(drafts: Drafts, statements: Statement[]): void {
  const reported = drafts.diagnostics.length;
  const renames = statements.filter((statement) => statement.is === 'rename');
  for (const statement of renames) if (statement.scope) rename(drafts, statement);
  for (const statement of renames) if (!statement.scope) rename(drafts, statement);

  const types = statements.filter((statement) => statement.is === 'type');
  const changes = types.flatMap((statement) => redefineType(drafts, statement));
  for (const statement of statements) {
    if (statement.is === 'function') redefineFunction(drafts, statement);
    else if (statement.is === 'struct') {
      const message = 'A struct cannot be redefined. Change its definition.';
      drafts.error('unsupported', message, statement.name.range);
    }
  }
  if (changes[1]) {
    const message =
      'One `redefine` makes one change. Put `end;` and a new `redefine` before this one.';
    drafts.error('too-many-changes', message, changes[1]);
  }
  const isIdle = changes.length === 0 && types.length === statements.length;
  if (isIdle && types[0] && !types[0].incomplete && drafts.diagnostics.length === reported) {
    drafts.error('nothing-to-change', 'This changes nothing. Remove it.', types[0].range);
  }
}
