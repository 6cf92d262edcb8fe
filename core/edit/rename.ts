import { allElements, findType, isA } from '@/core/model';
import type { ElementKind, Model, SourceFile, SourceRange, TextEdit } from '@/core/model';
import { languageOf } from '@/core/read';
import { parseTypeqlFile } from '@/core/typeql';
import type { Clause, Statement } from '@/core/typeql';
import { membersOf, mentionsIn } from './mentions';
import type { Mention } from './mentions';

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
  const elements = allElements(model.schema);
  const mentions = [
    ...elements.flatMap(mentionsIn),
    ...statements.flatMap(mentionsInStatement),
  ].filter(({ ref }) => ref.name === from);

  let ranges: SourceRange[];
  if (target.member === undefined) {
    ranges = [
      element.nameRange,
      ...mentions.filter(elementTest(model, target)).map(({ ref }) => ref.range),
    ];
  } else {
    const isType = TYPE_KINDS.has(target.kind);
    const of =
      element.kind === 'linkType' && element.roles.some(({ name }) => name === from)
        ? 'role'
        : 'property';
    const family = isType
      ? elements.filter(
          ({ kind, name }) => TYPE_KINDS.has(kind) && inherits(model, name, target.name),
        )
      : [element];
    const defined = family.flatMap(membersOf).filter(({ name }) => name === from);
    const used = mentions.filter(
      (one) => isType && one.of === of && inherits(model, one.owner ?? target.name, target.name),
    );
    ranges = [...defined.map(({ nameRange }) => nameRange), ...used.map(({ ref }) => ref.range)];
  }
  // A name that is only implied, as `source` is by `from`, has nothing to replace.
  const written = ranges.filter(
    ({ file, start, end }) => holding.get(file)?.text.slice(start, end) === from,
  );
  const distinct = new Map(written.map((range) => [`${range.start} ${range.file}`, range]));
  return [...distinct.values()].map((range) => ({ range, text: to }));
}
