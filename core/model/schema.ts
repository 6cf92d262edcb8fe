import { ELEMENT_KINDS } from './elements';
import type { Element, ElementKind, ElementOf } from './elements';
import type { Ontology, Settings } from './settings';

export type ElementsByKind = { [Kind in ElementKind]: Map<string, ElementOf<Kind>> };

/** Everything that a set of files declares, by kind and name. */
export interface Schema {
  elements: ElementsByKind;
  ontologies: Ontology[];
  settings: Settings;
}

export interface SchemaCounts {
  objectTypes: number;
  linkTypes: number;
  sharedProperties: number;
  functions: number;
}

export function createSchema(elements: Iterable<Element> = []): Schema {
  const byKind = Object.fromEntries(ELEMENT_KINDS.map((kind) => [kind, new Map()]));
  const schema: Schema = { elements: byKind as ElementsByKind, ontologies: [], settings: {} };
  for (const element of elements) putElement(schema, element);
  return schema;
}

/** Adds an element, or replaces the one of its kind and name. */
export function putElement(schema: Schema, element: Element): void {
  (schema.elements[element.kind] as Map<string, Element>).set(element.name, element);
}

export function allElements(schema: Schema): Element[] {
  return ELEMENT_KINDS.flatMap((kind): Element[] => [...schema.elements[kind].values()]);
}

export function countElements({ elements }: Schema): SchemaCounts {
  return {
    objectTypes: elements.objectType.size,
    linkTypes: elements.linkType.size,
    sharedProperties: elements.sharedProperty.size,
    functions: elements.function.size,
  };
}

export function ontologyOf(schema: Schema, file: string): Ontology | undefined {
  let nearest: Ontology | undefined;
  for (const ontology of schema.ontologies) {
    const holdsFile = ontology.directory === '' || file.startsWith(`${ontology.directory}/`);
    if (holdsFile && ontology.directory.length >= (nearest?.directory.length ?? 0)) {
      nearest = ontology;
    }
  }
  return nearest;
}
