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
import { neighboursIn } from './neighbours';
import { stewardInForce } from './steward';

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
  steward?: string;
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

function childrenOf(model: Model, { kind, name }: Element): string[] {
  const heirs = [...(neighboursIn(model).heirs.get(name) ?? [])];
  return heirs
    .filter((heir) => kind === 'interface' || heir.kind === kind)
    .map((heir) => heir.name);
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

function usersOf(model: Model, element: Element, family: string[]): Related[] {
  const users = usersByName(model);
  const naming = family
    .flatMap((name) => users.get(name) ?? [])
    .map(({ kind, name }) => model.schema.elements[kind].get(name)!);
  const holding = neighboursIn(model).holders.get(element.name) ?? [];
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
  const element = (kind ? [kind] : ELEMENT_KINDS)
    .map((one) => schema.elements[one].get(name))
    .find(Boolean);
  if (!element) {
    const elements = allElements(schema);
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
  const source = files.filter(({ path }) => path === file);
  const text = source[0]?.text.slice(start, end) ?? '';
  return {
    kind: element.kind,
    name,
    metadata: element.metadata,
    steward: stewardInForce(model, element),
    abstract: 'abstract' in element && element.abstract,
    ontology: ontologyOf(schema, file)?.name,
    source: { file, line: locator(source)(element.nameRange).line, text },
    values: valuesOf(model, element),
    ancestors,
    interfaces,
    children: childrenOf(model, element),
    properties: propertyRows(model, element),
    roles: roleRows(model, element),
    links: type || element.kind === 'interface' ? linkRows(model, family) : [],
    users: usersOf(model, element, family),
  };
}
