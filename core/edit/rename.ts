import { allElements, findType, isA } from '@/core/model';
import type { Element, ElementKind, Model, SourceFile, SourceRange, TextEdit } from '@/core/model';
import { languageOf } from '@/core/read';
import { parseTypeqlFile } from '@/core/typeql';
import type { Clause, Statement } from '@/core/typeql';
import { membersOf, mentionsIn } from './mentions';
import type { Mention } from './mentions';
import { namesInComments, renameLocalAttributes } from './rename-labels';

export interface RenameTarget {
  kind: ElementKind;
  name: string;
  /** One of its properties, roles, fields or parameters, rather than the element. */
  member?: string;
}

const TYPE_KINDS = new Set<ElementKind>([
  'objectType',
  'linkType',
  'sharedProperty',
  'valueType',
  'struct',
  'interface',
]);

function inClause({ keyword, target, scope, as }: Clause, subject: string): Mention[] {
  const isRole = keyword === 'relates' || keyword === 'plays';
  const owner = keyword === 'plays' ? scope?.name : subject;
  const named = [target, ...(as ? [as] : [])].map((ref): Mention => ({
    ref,
    of: isRole ? 'role' : 'type',
    owner,
  }));
  if (keyword === 'owns') named.push({ ref: target, of: 'property', owner });
  return scope ? [...named, { ref: scope, of: 'type' }] : named;
}

/** TypeQL may spread a type over many statements, and the model keeps the place of only one. */
export function mentionsInStatement(statement: Statement): Mention[] {
  if (statement.is !== 'type') return [];
  const { name, clauses } = statement;
  return [{ ref: name, of: 'type' }, ...clauses.flatMap((clause) => inClause(clause, name.name))];
}

function elementTest(model: Model, { kind, name }: RenameTarget): (mention: Mention) => boolean {
  const isShared = (owner = ''): boolean =>
    (findType(model, owner)?.properties ?? model.interfaces.get(owner))?.get(name)?.shared ?? false;
  return ({ of, owner }) => {
    if (of === 'any') return TYPE_KINDS.has(kind) || !findType(model, name);
    if (of === 'property') return kind === 'sharedProperty' && isShared(owner);
    return of === (TYPE_KINDS.has(kind) ? 'type' : kind);
  };
}

function inherits(model: Model, owner: string, ancestor: string): boolean {
  const type = findType(model, owner);
  return type ? isA(type, ancestor) : owner === ancestor;
}

/** In YAML, a function's own text repeats its name. */
function nameInCode(element: Element, files: ReadonlyMap<string, SourceFile>): SourceRange[] {
  if (element.kind !== 'function') return [];
  const { file, start, end } = element.code.range;
  const head = /\bfun\s+/.exec(files.get(file)?.text.slice(start, end) ?? '');
  if (!head) return [];
  const nameStart = start + head.index + head[0].length;
  return [{ file, start: nameStart, end: nameStart + element.name.length }];
}

function elementRanges(model: Model, element: Element, mentions: Mention[]): SourceRange[] {
  return [
    element.nameRange,
    ...mentions.filter(elementTest(model, element)).map(({ ref }) => ref.range),
  ];
}

/** The member, wherever a subtype states it again, and its mentions. */
function memberRanges(
  model: Model,
  owner: Element,
  member: string,
  mentions: Mention[],
): SourceRange[] {
  const isType = TYPE_KINDS.has(owner.kind);
  const isRole = owner.kind === 'linkType' && owner.roles.some(({ name }) => name === member);
  const family = isType
    ? allElements(model.schema).filter(
        ({ kind, name }) => TYPE_KINDS.has(kind) && inherits(model, name, owner.name),
      )
    : [owner];
  const defined = family.flatMap(membersOf).filter(({ name }) => name === member);
  // A query cannot tell a local property from an attribute type: both come after `has`.
  const isQueried = ({ ref, of }: Mention): boolean =>
    of === 'type' && 'of' in ref && !model.sharedProperties.has(member) && !findType(model, member);
  const used = mentions.filter(
    (one) =>
      isType &&
      (isRole ? one.of === 'role' : one.of === 'property' || isQueried(one)) &&
      inherits(model, one.owner ?? owner.name, owner.name),
  );
  return [...defined.map(({ nameRange }) => nameRange), ...used.map(({ ref }) => ref.range)];
}

/** The edits that give an element or member a new name, wherever it is defined or mentioned. */
export function renameEdits(
  files: readonly SourceFile[],
  model: Model,
  target: RenameTarget,
  to: string,
): TextEdit[] {
  const from = target.member ?? target.name;
  const element = model.schema.elements[target.kind].get(target.name);
  if (!element) return [];
  const holding = new Map(
    files.filter(({ text }) => text.includes(from)).map((file) => [file.path, file]),
  );
  const statements = [...holding.values()]
    .filter(({ path }) => languageOf(path) === 'typeql')
    .flatMap((file) => parseTypeqlFile(file).queries.flatMap((query) => query.statements));
  const all = [
    ...allElements(model.schema).flatMap(mentionsIn),
    ...statements.flatMap(mentionsInStatement),
  ];
  const mentions = all.filter(({ ref }) => ref.name === from);
  const ranges =
    target.member === undefined
      ? [...elementRanges(model, element, mentions), ...nameInCode(element, holding)]
      : memberRanges(model, element, from, mentions);

  // A name that is only implied, as `source` is by `from`, has nothing to replace.
  const written = [...ranges, ...namesInComments(statements, ranges)].filter(
    ({ file, start, end }) => holding.get(file)?.text.slice(start, end) === from,
  );
  const edits = [
    ...written.map((range) => ({ range, text: to })),
    ...(target.member === undefined
      ? []
      : renameLocalAttributes(holding, statements, all, ranges, to)),
  ];
  return [
    ...new Map(edits.map((edit) => [`${edit.range.start} ${edit.range.file}`, edit])).values(),
  ];
}
