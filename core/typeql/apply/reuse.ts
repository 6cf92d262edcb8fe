import { finderInOrder } from '@/core/model';
import type { Element, Schema } from '@/core/model';
import type { ParsedTypeql } from '../syntax';
import { ancestorsOf } from './drafts';
import type { Drafts, TypeDraft } from './drafts';

/** Files that were applied without any diagnostic, and the schema that resulted. */
export interface Applied {
  files: readonly ParsedTypeql[];
  schema: Schema;
}

/** The element built earlier for a type, under its name in the model, if it would be the same. */
export type Reuse = (type: TypeDraft, name: string) => Element | undefined;

/** In any other file a statement can change a type that it does not name. */
function onlyDefines({ dialect = 'typeql3', queries }: ParsedTypeql): boolean {
  return dialect === 'typeql3' && queries.every(({ keyword }) => keyword === 'define');
}

function inOneOnly<Item>(a: readonly Item[], b: readonly Item[]): Item[] {
  const [inA, inB] = [new Set(a), new Set(b)];
  return [...a.filter((item) => !inB.has(item)), ...b.filter((item) => !inA.has(item))];
}

/** The types that the files say something about. Undefined if that could be any. */
function subjectsOf(drafts: Drafts, files: ParsedTypeql[]): Set<TypeDraft | undefined> | undefined {
  const subjects = new Set<TypeDraft | undefined>();
  for (const { statements } of files.flatMap((file) => file.queries)) {
    for (const statement of statements) {
      if (statement.is === 'struct') return undefined;
      if (statement.is !== 'type') continue;
      subjects.add(drafts.types.get(statement.name.name));
      for (const { keyword, scope } of statement.clauses) {
        if (scope) subjects.add(drafts.types.get(scope.name));
        else if (keyword === 'plays') return undefined;
      }
    }
  }
  return subjects;
}

/**
 * A type is checked and built from its own statements, those of its attributes and players, and
 * those of all their ancestors.
 */
export function reuseFrom(
  previous: Applied,
  files: readonly ParsedTypeql[],
  drafts: Drafts,
): Reuse | undefined {
  if (!files.every(onlyDefines) || !previous.files.every(onlyDefines)) return undefined;
  // A refused declaration takes its `plays` with it, from relations that no changed file names.
  if (drafts.diagnostics.some(({ code }) => code === 'duplicate-definition')) return undefined;
  const touched = subjectsOf(drafts, inOneOnly(previous.files, files));
  if (!touched) return undefined;
  const isUntouched = (type: TypeDraft): boolean =>
    type.declaration !== undefined && !touched.has(type);
  const isSettled = (type: TypeDraft): boolean =>
    isUntouched(type) && (!type.parent || ancestorsOf(type).every(isUntouched));
  const areSettled = (types: Iterable<TypeDraft>): boolean => {
    for (const type of types) if (!isSettled(type)) return false;
    return true;
  };
  const { objectType, linkType, sharedProperty } = previous.schema.elements;
  const built = {
    entity: finderInOrder(objectType),
    relation: finderInOrder(linkType),
    attribute: finderInOrder(sharedProperty),
  };
  return (type, name) => {
    const { kind, owns, roles } = type;
    if (!kind || !isSettled(type)) return undefined;
    if (owns && !areSettled(owns.keys())) return undefined;
    for (const { players } of roles?.values() ?? []) {
      if (!areSettled(players.keys())) return undefined;
    }
    return built[kind](name);
  };
}
