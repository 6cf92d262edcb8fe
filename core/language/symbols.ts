/** What a name in the text stands for. */
import { membersOf, mentionsIn, mentionsInStatement } from '@/core/edit';
import type { Mention, RenameTarget } from '@/core/edit';
import { allElements, ELEMENT_KINDS, findType } from '@/core/model';
import type {
  Definition,
  Element,
  ElementKind,
  Model,
  SourceFile,
  SourceRange,
} from '@/core/model';
import { languageOf } from '@/core/read';
import { parseTypeqlFile } from '@/core/typeql';
import type { ParsedTypeql, Statement } from '@/core/typeql';
import { touches } from './text';

/** An element, or one of its members, where it is first declared. */
export interface SchemaSymbol {
  element: Element;
  member?: ReturnType<typeof membersOf>[number];
}

const TYPE_KINDS: ElementKind[] = [
  'objectType',
  'linkType',
  'sharedProperty',
  'interface',
  'valueType',
  'struct',
];

const parsed = new WeakMap<SourceFile, ParsedTypeql>();

/** Undefined for a YAML file. */
export function syntaxOf(file: SourceFile): ParsedTypeql | undefined {
  if (languageOf(file.path) === 'typeql' && !parsed.has(file))
    parsed.set(file, parseTypeqlFile(file));
  return parsed.get(file);
}

function statementsOf(file: SourceFile): Statement[] {
  return syntaxOf(file)?.queries.flatMap((query) => query.statements) ?? [];
}

export function definitionOf({ element, member }: SchemaSymbol): Definition {
  return member ?? element;
}

export function targetOf({ element, member }: SchemaSymbol): RenameTarget {
  return { kind: element.kind, name: element.name, member: member?.name };
}

export function elementNamed(
  { schema }: Model,
  name: string,
  kinds = TYPE_KINDS,
): Element | undefined {
  return kinds.map((kind) => schema.elements[kind].get(name)).find(Boolean);
}

/** The furthest declaration, since the nearer ones only restate it. */
function memberSymbol(
  model: Model,
  owner: string,
  name: string,
  of: 'property' | 'role',
): SchemaSymbol | undefined {
  const type = findType(model, owner);
  const holders = [...(type?.interfaces ?? []), ...(type?.ancestors.toReversed() ?? []), owner];
  for (const element of holders.flatMap((holder) => elementNamed(model, holder) ?? [])) {
    const member = membersOf(element).find(
      (own) => own.name === name && 'players' in own === (of === 'role'),
    );
    if (!member) continue;
    const shared =
      'shared' in member && member.shared && elementNamed(model, name, ['sharedProperty']);
    return shared ? { element: shared } : { element, member };
  }
  return undefined;
}

function resolve(model: Model, { ref: { name }, of, owner }: Mention): SchemaSymbol | undefined {
  if (of === 'property' || of === 'role') {
    const owners = owner
      ? [owner]
      : [...model.linkTypes.values()]
          .filter((link) => link.roles.has(name))
          .map((link) => link.name);
    return owners.length === 1 ? memberSymbol(model, owners[0]!, name, of) : undefined;
  }
  const element = elementNamed(
    model,
    name,
    of === 'any' ? ELEMENT_KINDS : of === 'function' ? [of] : TYPE_KINDS,
  );
  // A query's `has` may name a local property.
  return element ? { element } : owner ? memberSymbol(model, owner, name, 'property') : undefined;
}

export function symbolAt(
  model: Model,
  file: SourceFile,
  offset: number,
): (SchemaSymbol & { range: SourceRange }) | undefined {
  const isHere = (name: string, range: SourceRange): boolean =>
    range.file === file.path &&
    touches(range, offset) &&
    file.text.slice(range.start, range.end).includes(name);
  const elements = allElements(model.schema);
  const defined = elements.find(({ name, nameRange }) => isHere(name, nameRange));
  if (defined) return { element: defined, range: defined.nameRange };

  const statements = statementsOf(file).filter(({ range }) => touches(range, offset));
  for (const mention of [
    ...statements.flatMap(mentionsInStatement),
    ...elements.flatMap(mentionsIn),
  ]) {
    const symbol = isHere(mention.ref.name, mention.ref.range) && resolve(model, mention);
    if (symbol) return { ...symbol, range: mention.ref.range };
  }
  for (const element of elements) {
    const member = membersOf(element).find(({ name, nameRange }) => isHere(name, nameRange));
    if (!member) continue;
    const first =
      element.kind !== 'actionType' &&
      memberSymbol(model, element.name, member.name, 'players' in member ? 'role' : 'property');
    return { ...(first || { element, member }), range: member.nameRange };
  }
  return undefined;
}

/** The type or interface whose definition, or one of whose statements, holds the offset. */
export function typeAt(model: Model, file: SourceFile, offset: number): string | undefined {
  const statement = statementsOf(file).find(({ range }) => touches(range, offset));
  if (statement)
    return statement.is === 'type' ? findType(model, statement.name.name)?.name : undefined;
  const { objectType, linkType, interface: interfaces } = model.schema.elements;
  return [...objectType.values(), ...linkType.values(), ...interfaces.values()].find(
    ({ range }) => range.file === file.path && touches(range, offset),
  )?.name;
}
