import { allElements } from '@/core/model';
import type { Element, Ontology, Schema, Settings, SourceRange } from '@/core/model';

/** The two documents that define no element go by the path of their file. */
export interface SettingsDocument extends Settings {
  kind: 'settings';
  name: string;
  range: SourceRange;
}

export interface OntologyDocument extends Ontology {
  kind: 'ontology';
  title: string;
}

/** Anything that a file can declare. */
export type Declaration = Element | SettingsDocument | OntologyDocument;

export function keyOf({ kind, name }: Pick<Declaration, 'kind' | 'name'>): string {
  return `${kind}:${name}`;
}

export function isElement(declaration: Declaration): declaration is Element {
  return declaration.kind !== 'settings' && declaration.kind !== 'ontology';
}

/** By `keyOf`. */
export function declarationsOf(schema: Schema): Map<string, Declaration> {
  const all: Declaration[] = allElements(schema);
  const { range } = schema.settings;
  if (range) all.push({ ...schema.settings, kind: 'settings', name: range.file, range });
  for (const ontology of schema.ontologies) {
    all.push({ ...ontology, kind: 'ontology', name: ontology.range.file, title: ontology.name });
  }
  return new Map(all.map((declaration) => [keyOf(declaration), declaration]));
}
