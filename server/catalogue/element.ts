import { membersOf } from '@/core/edit';
import { domainFacts, usersByName } from '@/core/graph';
import {
  allElements,
  domainOfType,
  ELEMENT_KINDS,
  findType,
  locator,
  ontologyOf,
} from '@/core/model';
import type { Element, ElementKind, Metadata, Model } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { linkRows, propertyRows, roleRows } from './members';
import type { LinkRow, PropertyRow, RoleRow } from './members';

export interface Related {
  kind: ElementKind;
  name: string;
  description?: string;
  /** Of a consumer. */
  owner?: string;
}

export interface ElementDetails {
  kind: ElementKind;
  name: string;
  metadata: Metadata;
  abstract: boolean;
  ontology?: string;
  source: { file: string; line: number; text: string };
  /** The type and constraints of a shared property or value type. */
  values: string[];
  ancestors: string[];
  interfaces: string[];
  /** Direct subtypes, or an interface's implementers. */
  children: string[];
  /** Absent for a kind that has none. */
  properties?: PropertyRow[];
  roles: RoleRow[];
  links: LinkRow[];
  /** What names it, or something that it inherits from. */
  users: Related[];
}

function childrenOf(elements: Element[], { kind, name }: Element): string[] {
  const isChild = (element: Element): boolean =>
    kind === 'interface'
      ? 'interfaces' in element && element.interfaces.some((ref) => ref.name === name)
      : element.kind === kind && 'parent' in element && element.parent?.name === name;
  return elements.filter(isChild).map((element) => element.name);
}

function valuesOf(model: Model, { kind, name, nameRange }: Element): string[] {
  const domain =
    kind === 'valueType'
      ? domainOfType(model.schema, { name, range: nameRange })
      : kind === 'sharedProperty'
        ? model.sharedProperties.get(name)?.domain
        : undefined;
  return domain?.base ? [domain.base, ...domainFacts(domain)] : [];
}

function usersOf(model: Model, elements: Element[], element: Element, family: string[]): Related[] {
  const users = usersByName(model);
  const naming = family
    .flatMap((name) => users.get(name) ?? [])
    .map(({ kind, name }) => model.schema.elements[kind].get(name)!);
  const holds = (member: ReturnType<typeof membersOf>[number]): boolean =>
    !('players' in member) &&
    ('shared' in member && member.shared ? member.name : member.type?.name) === element.name;
  const holding = elements.filter((holder) => membersOf(holder).some(holds));
  return [...new Set([...holding, ...naming])].map((user) => ({
    kind: user.kind,
    name: user.name,
    description: user.metadata.description,
    owner: user.kind === 'consumer' ? user.owner : undefined,
  }));
}

/** One element of main. Where kinds share a name and none is given, types come first. */
export async function describeElement(
  context: SpaceContext,
  name: string,
  kind?: ElementKind,
): Promise<ElementDetails> {
  const { files, schema, model } = await snapshotOf(context);
  const elements = allElements(schema);
  const element = (kind ? [kind] : ELEMENT_KINDS)
    .map((one) => schema.elements[one].get(name))
    .find(Boolean);
  if (!element) {
    const renamed = elements.find(({ renamedFrom }) => renamedFrom?.name === name);
    const hint = renamed
      ? ` It is now called \`${renamed.name}\`.`
      : didYouMean(
          closestName(
            name,
            elements.map((one) => one.name),
          ),
        );
    throw new StudioError('NOT_FOUND', `The published schema has no \`${name}\`.${hint}`);
  }

  const { file, start, end } = element.range;
  const type = findType(model, name)?.kind === element.kind ? findType(model, name) : undefined;
  const inheriting = element.kind === 'sharedProperty' ? model.sharedProperties.get(name) : type;
  const [ancestors, interfaces] = [inheriting?.ancestors ?? [], type?.interfaces ?? []];
  const family = [name, ...ancestors, ...interfaces];
  const text = files.find(({ path }) => path === file)?.text.slice(start, end) ?? '';
  return {
    kind: element.kind,
    name,
    metadata: element.metadata,
    abstract: 'abstract' in element && element.abstract,
    ontology: ontologyOf(schema, file)?.name,
    source: { file, line: locator(files)(element.nameRange).line, text },
    values: valuesOf(model, element),
    ancestors,
    interfaces,
    children: childrenOf(elements, element),
    properties: propertyRows(model, element),
    roles: roleRows(model, element),
    links: type || element.kind === 'interface' ? linkRows(model, family) : [],
    users: usersOf(model, elements, element, family),
  };
}
