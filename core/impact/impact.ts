import type { Diff } from '@/core/diff';
import { ontologyOf } from '@/core/model';
import type { Model } from '@/core/model';
import { formerNames } from './former';
import { at, DEPENDENT_KINDS, mentionsIn } from './mentions';
import type { DependentElement } from './mentions';
import { placeFinder } from './places';

export interface Dependent {
  kind: DependentElement['kind'];
  name: string;
  /** A consumer's owner; otherwise its steward, or that of its Ontology. */
  owner?: string;
  /** The function, action or source through which it depends on the edit, unless it does directly. */
  via?: string;
}

/** By each edit's fingerprint. Consumers come first. */
export type Impact = Map<string, Dependent[]>;

function ownerOf({ schema }: Model, element: DependentElement): string | undefined {
  if (element.kind === 'consumer') return element.owner;
  return element.metadata.steward ?? ontologyOf(schema, element.range.file)?.metadata.steward;
}

function indexMentions(model: Model): Map<string, DependentElement[]> {
  const index = new Map<string, DependentElement[]>();
  for (const kind of DEPENDENT_KINDS) {
    for (const element of model.schema.elements[kind].values()) {
      for (const key of new Set(mentionsIn(model, element))) {
        if (!index.has(key)) index.set(key, []);
        index.get(key)!.push(element);
      }
    }
  }
  return index;
}

function inShowingOrder(a: Dependent, b: Dependent): number {
  const byKind = DEPENDENT_KINDS.indexOf(a.kind) - DEPENDENT_KINDS.indexOf(b.kind);
  return byKind || (a.name < b.name ? -1 : 1);
}

/**
 * What depends on each edit, transitively. Dependents are main's: a proposal cannot hide one by
 * changing or removing it.
 */
export function impactOf(main: Model, { edits, renames }: Pick<Diff, 'edits' | 'renames'>): Impact {
  const mentioning = indexMentions(main);
  if (mentioning.size === 0) return new Map(edits.map((edit) => [edit.fingerprint, []]));
  const placesOf = placeFinder(main, formerNames(renames));
  return new Map(
    edits.map((edit) => {
      const found = new Map<DependentElement, string | undefined>();
      const visit = (key: string, via?: string): void => {
        for (const element of mentioning.get(key) ?? []) {
          const isEdited = element.kind === edit.path.kind && element.name === edit.path.element;
          if (!isEdited && !found.has(element)) found.set(element, via);
        }
      };
      for (const key of placesOf(edit)) visit(key);
      for (const { kind, name } of found.keys()) {
        if (kind === 'function') visit(at.function(name), name);
        else if (kind === 'actionType' || kind === 'source') visit(at.element(name), name);
      }
      const dependents = [...found].map(([element, via]): Dependent => {
        const { kind, name } = element;
        return { kind, name, owner: ownerOf(main, element), via };
      });
      return [edit.fingerprint, dependents.sort(inShowingOrder)];
    }),
  );
}
