import { findType } from '@/core/model';
import type { Definition, Model } from '@/core/model';
import { closestName } from '@/core/text';
import type { Comparison } from './comparison';
import type { Edit, EditPath, Json } from './edit';
import { holderFinder } from './holders';
import { canonicalJson } from './json';
import type { RenameSuggestion } from './result';

/** Past this many pairs in one place, only identical definitions are compared. */
const MOST_PAIRS = 2_500;
const LEAST_LIKENESS = 0.6;
const SIMILAR_NAME_BONUS = 0.45;

interface Candidate {
  edit: Edit;
  name: string;
  traits: Set<string>;
}

function definitionAt(model: Model, { kind, element, member }: EditPath): Definition | undefined {
  if (kind === 'ontology' || kind === 'settings') return undefined;
  const owner = model.schema.elements[kind].get(element);
  if (!owner || !member) return owner;
  const members: Definition[] = [
    ...('properties' in owner && member.kind === 'property' ? owner.properties : []),
    ...('roles' in owner && member.kind === 'role' ? owner.roles : []),
    ...('fields' in owner ? owner.fields : []),
    ...(owner.kind === 'actionType' ? owner.parameters : []),
  ];
  return members.find(({ name }) => name === member.name);
}

/** One trait for each facet that is set, and for each item of a list. */
function traitsOf(facts: object): string[] {
  return Object.entries(facts).flatMap(([facet, value]: [string, Json | undefined]) => {
    if (!value) return [];
    if (facet === 'definition' || facet === 'metadata') return traitsOf(value as object);
    return (Array.isArray(value) ? value : [value]).map((item) => facet + canonicalJson(item));
  });
}

/** What stands on an element tells it apart from others that are defined alike. */
function neighbourFinder(model: Model): (path: EditPath) => string[] {
  const holdersOf = holderFinder(model);
  return (path) => {
    if (path.member) return [];
    const children = findType(model, path.element)?.children;
    return children ?? holdersOf(path).map(({ type }) => type.name);
  };
}

function similarNames(a: string, b: string): boolean {
  const words = (name: string): string[] => name.toLowerCase().split(/[-_]/);
  const [shorter, longer] = a.length < b.length ? [words(a), words(b)] : [words(b), words(a)];
  return shorter.every((word) => longer.includes(word)) || closestName(a, [b]) !== undefined;
}

function likeness(old: Candidate, next: Candidate): number {
  const common = [...old.traits].filter((trait) => next.traits.has(trait)).length;
  const all = old.traits.size + next.traits.size - common;
  return (
    (all === 0 ? 1 : common / all) + (similarNames(old.name, next.name) ? SIMILAR_NAME_BONUS : 0)
  );
}

/** The best pairs first. Where two are equally good there is no telling, so neither is offered. */
function bestPairs(removed: Candidate[], added: Candidate[]): [Candidate, Candidate][] {
  if (removed.length * added.length > MOST_PAIRS) return identicalPairs(removed, added);
  let open = removed
    .flatMap((old) => added.map((next) => ({ old, next, score: likeness(old, next) })))
    .filter(({ score }) => score >= LEAST_LIKENESS)
    .sort((a, b) => b.score - a.score);
  const pairs: [Candidate, Candidate][] = [];
  for (let best = open[0]; best; best = open[0]) {
    const { old, next, score } = best;
    const rivals = open.filter((pair) => pair.old === old || pair.next === next);
    const tied = rivals.filter((pair) => pair.score === score);
    if (tied.length === 1) pairs.push([old, next]);
    const taken = new Set(tied.flatMap((pair) => [pair.old, pair.next]));
    open = open.filter((pair) => !taken.has(pair.old) && !taken.has(pair.next));
  }
  return pairs;
}

function identicalPairs(removed: Candidate[], added: Candidate[]): [Candidate, Candidate][] {
  const unique = (candidates: Candidate[]): Map<string, Candidate | undefined> => {
    const byTraits = new Map<string, Candidate | undefined>();
    for (const candidate of candidates) {
      const key = [...candidate.traits].sort().join('\n');
      byTraits.set(key, byTraits.has(key) ? undefined : candidate);
    }
    return byTraits;
  };
  const successors = unique(added);
  return [...unique(removed)].flatMap(([key, old]) => {
    const next = successors.get(key);
    return old && next ? [[old, next]] : [];
  });
}

function placesOf(edits: Edit[]): { removed: Edit[]; added: Edit[] }[] {
  const places = new Map<string, { removed: Edit[]; added: Edit[] }>();
  for (const edit of edits) {
    const [, outcome] = /^(?:element|property|role)_(added|removed)$/.exec(edit.kind) ?? [];
    if (!outcome) continue;
    const { kind, element, member } = edit.path;
    const key = member ? `${kind}\n${element}\n${member.kind}` : kind;
    if (!places.has(key)) places.set(key, { removed: [], added: [] });
    places.get(key)![outcome as 'added' | 'removed'].push(edit);
  }
  return [...places.values()].filter(({ removed, added }) => removed.length && added.length);
}

/** Removals and additions that look alike. */
export function suggestRenames({ before, after }: Comparison, edits: Edit[]): RenameSuggestion[] {
  const candidatesIn = (model: Model): ((edit: Edit) => Candidate) => {
    const neighboursOf = neighbourFinder(model);
    return (edit) => ({
      edit,
      name: edit.path.member?.name ?? edit.path.element,
      traits: new Set([
        ...traitsOf((edit.before ?? edit.after) as object),
        ...neighboursOf(edit.path),
      ]),
    });
  };
  const asOld = candidatesIn(before.model);
  const asNew = candidatesIn(after.model);
  const suggestions = placesOf(edits)
    .flatMap(({ removed, added }) => bestPairs(removed.map(asOld), added.map(asNew)))
    .flatMap(([old, { edit }]): RenameSuggestion[] => {
      const definition = definitionAt(after.model, edit.path);
      if (!definition || definition.renamedFrom) return [];
      const { range, nameRange } = definition;
      const fingerprints: [string, string] = [old.edit.fingerprint, edit.fingerprint];
      return [{ path: edit.path, from: old.name, range, nameRange, fingerprints }];
    });

  // A hint on a shared property renames every use of it.
  const shared = new Set(
    suggestions.flatMap(({ path, from }) =>
      path.kind === 'sharedProperty' ? `${from}\n${path.element}` : [],
    ),
  );
  return suggestions.filter(({ path, from }) => !shared.has(`${from}\n${path.member?.name}`));
}
