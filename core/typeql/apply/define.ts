import { isOneOf, KIND_KEYWORDS } from '../keywords';
import { NONE } from '../syntax';
import type { Clause, NamedStatement, Statement, StructStatement } from '../syntax';
import type { TypeKind, TypeStatement } from '../syntax';
import { describe } from './annotations';
import { withArticle } from './drafts';
import type { Capability, Drafts, TypeDraft } from './drafts';

export function newCapability(clause: Clause, legacy: boolean): Capability {
  return { clause, list: clause.list, legacy, annotations: NONE, directives: NONE };
}

function conflict(drafts: Drafts, clause: Clause, cause: string): void {
  const message = `${cause} Keep one, or change it with \`redefine\`.`;
  drafts.error('conflicting-definition', message, clause.range);
}

/** The capability that a clause speaks of, with the clause's annotations added. */
function extend(drafts: Drafts, known: Capability | undefined, clause: Clause): Capability {
  const capability = known ?? newCapability(clause, drafts.legacy);
  if (capability.list === clause.list) describe(drafts, capability, clause, clause.keyword);
  else {
    const form = capability.list ? 'as a list' : 'without `[]`';
    conflict(drafts, clause, `\`${clause.target.name}\` is already given ${form}.`);
  }
  return capability;
}

/** A type has one `sub` and one `value`. Before TypeQL 3 a later one replaced the earlier. */
function defineSingle(
  drafts: Drafts,
  type: TypeDraft,
  clause: Clause,
  part: 'sub' | 'value',
): void {
  const earlier = part === 'sub' ? type.parent?.label.name : type.value?.clause.target.name;
  const differs = earlier !== undefined && earlier !== clause.target.name;
  if (differs && !drafts.legacy) {
    conflict(drafts, clause, `\`${type.label.name}\` already has \`${part} ${earlier}\`.`);
    return;
  }
  type[part] = extend(drafts, differs ? undefined : type[part], clause);
  if (part === 'sub') type.parent = drafts.mention(clause.target);
}

function defineRelates(drafts: Drafts, type: TypeDraft, clause: Clause): void {
  const role = drafts.role(type, clause.target);
  if (!role.relates) role.name = clause.target;
  role.relates = extend(drafts, role.relates, clause);
  const earlier = role.specialises?.name;
  if (!clause.as || earlier === clause.as.name) return;
  drafts.specialising.set(role, type);
  if (earlier === undefined || drafts.legacy) role.specialises = clause.as;
  else conflict(drafts, clause, `\`${role.name.name}\` already specialises \`${earlier}\`.`);
}

function defineClause(drafts: Drafts, type: TypeDraft, clause: Clause): void {
  switch (clause.keyword) {
    case 'sub':
    case 'value':
      return defineSingle(drafts, type, clause, clause.keyword);
    case 'relates':
      return defineRelates(drafts, type, clause);
    case 'owns': {
      const attribute = drafts.mention(clause.target);
      type.owns ??= new Map();
      type.owns.set(attribute, extend(drafts, type.owns.get(attribute), clause));
      return;
    }
    case 'plays': {
      if (clause.scope) {
        const { players } = drafts.role(drafts.mention(clause.scope), clause.target);
        players.set(type, extend(drafts, players.get(type), clause));
      } else drafts.unscopedPlays.push({ player: type, clause });
    }
  }
}

function declare(
  drafts: Drafts,
  type: TypeDraft,
  statement: TypeStatement,
  kind?: TypeKind,
): boolean {
  const { name } = statement;
  if (type.foreign) {
    drafts.definedElsewhere(name, type.foreign, 'To add to it, leave out the kind.');
    return false;
  }
  if (kind && type.kind && kind !== type.kind) {
    const message = `\`${name.name}\` is already ${withArticle(type.kind)}, so it cannot be ${withArticle(kind)} too. Rename one of them.`;
    drafts.error('duplicate-definition', message, name.range);
    type.incomplete = true;
    return false;
  }
  type.kind ??= kind;
  if (type.declaration) return true;
  type.declaration = statement;
  type.label = name;
  type.legacy = drafts.legacy;
  drafts.hasLegacy ||= drafts.legacy;
  return true;
}

function defineType(drafts: Drafts, statement: TypeStatement): void {
  const sub = statement.clauses.find((clause) => clause.keyword === 'sub');
  const parent = sub?.target.name ?? '';
  // Graql could declare a role by itself, which says nothing that `relates` does not.
  if (drafts.legacy && parent === 'role') return;
  const root = isOneOf(KIND_KEYWORDS, parent) ? parent : undefined;
  const type = drafts.mention(statement.name);
  const declares = statement.kind ?? root ?? (drafts.legacy && sub && !type.foreign);
  if (declares && !declare(drafts, type, statement, statement.kind ?? root)) return;
  type.subject ??= statement.name;
  type.incomplete ||= statement.incomplete;
  describe(drafts, type, statement, 'type');
  for (const clause of statement.clauses) {
    if (!(root && clause === sub)) defineClause(drafts, type, clause);
  }
}

/** Unlike a function, a struct may be given again just as it is. */
function isSameStruct(a: NamedStatement, b: NamedStatement): boolean {
  const fieldsOf = ({ fields }: StructStatement): string =>
    fields.map(({ name, type, optional }) => `${name.name} ${type.name} ${optional}`).join();
  return a.is === 'struct' && b.is === 'struct' && fieldsOf(a) === fieldsOf(b);
}

function defineNamed(drafts: Drafts, statement: NamedStatement): void {
  const { is, name } = statement;
  const foreign = drafts.schema.elements[is].get(name.name);
  const earlier = drafts.named[is].get(name.name);
  if (foreign) drafts.definedElsewhere(name, foreign, 'Remove or rename one of them.');
  else if (!earlier || is === 'rule') drafts.named[is].set(name.name, statement);
  else if (!isSameStruct(earlier, statement))
    drafts.definedElsewhere(
      name,
      { kind: is, range: earlier.range },
      'Remove or rename one of them.',
    );
}

export function define(drafts: Drafts, statements: Statement[]): void {
  for (const statement of statements) {
    if (statement.is === 'type') defineType(drafts, statement);
    else if (statement.is === 'rename') {
      drafts.error('syntax-error', 'A rename belongs under `redefine`.', statement.range);
    } else if (statement.is !== 'removal') defineNamed(drafts, statement);
  }
}
