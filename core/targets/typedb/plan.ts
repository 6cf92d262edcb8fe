import type { Release } from '@/core/plan';
import { printLiteral, tokenize } from '@/core/typeql';
import type { Script, Statement } from '../script';
import { changesValues, successions } from '../carry';
import type { Outline } from './clause';
import { planData } from './data';
import type { DataPlan } from './data';
import type { Relabelling } from './relabel';
import { relabellingOf } from './renames';
import { schemaQueries } from './script';
import { sideOf } from './side';
import { findLosses } from './teardown';

export interface TypedbPlan {
  before: Outline;
  after: Outline;
  names: Relabelling;
  data: DataPlan;
  /** Hand-written queries, for the old schema and for the new one. */
  manual: Record<'before' | 'after', Statement[]>;
}

/** A step may hold several queries, parted by `end;`. */
function splitQueries(text: string): string[] {
  const tokens = tokenize(text);
  const queries: string[] = [];
  let start = 0;
  tokens.forEach((token, at) => {
    if (token.text !== 'end' || tokens[at + 1]?.text !== ';' || tokens[at - 1]?.text !== ';')
      return;
    queries.push(text.slice(start, token.start));
    start = tokens[at + 1]!.end;
  });
  const hasTokens = (query: string): boolean => tokenize(query).some((token) => token.text !== '');
  return [...queries, text.slice(start)].filter(hasTokens).map((query) => query.trim());
}

function manualQueries({ before, after, migration }: Release): TypedbPlan['manual'] {
  const manual: TypedbPlan['manual'] = { before: [], after: [] };
  const isRollback = migration.undoes !== undefined;
  for (const { up, cause } of migration.steps) {
    if (up.kind !== 'manual' || !up.stores.includes('typedb')) continue;
    const step = (isRollback ? before : after).schema.elements.migrationStep.get(up.name);
    const isFirst = (step?.phase === 'before') !== isRollback;
    const summary = `Run the step ${up.name}`;
    const statements = splitQueries(up.text).map((text) => ({ text, summary, path: cause.path }));
    manual[isFirst ? 'before' : 'after'].push(...statements);
  }
  return manual;
}

export function planTypedb(release: Release): TypedbPlan {
  const [before, after] = [sideOf(release.before), sideOf(release.after)];
  const { renames } = release.migration;
  const found = successions(release);
  const names = relabellingOf(before, after, [...found.values()], renames);
  const losses = findLosses(before.outline, after.outline, names);
  return {
    before: before.outline,
    after: after.outline,
    names,
    data: planData({ before, after, successions: found, names, losses }),
    manual: manualQueries(release),
  };
}

function dataNotes({ values, links, droppedTypes }: DataPlan): string[] {
  const [types, fates] = [droppedTypes.map(({ path }) => path), [...values, ...links]];
  const paths = (keep: (fate: (typeof fates)[number]) => boolean): string[] =>
    fates
      .filter((fate) => keep(fate) && !types.includes(fate.path.split('.')[0]!))
      .map(({ path }) => path);
  const converts = (fate: (typeof fates)[number]): boolean =>
    'change' in fate && changesValues(fate.change);
  const groups: [string, string[]][] = [
    ['archives', [...types, ...paths(({ fate }) => fate === 'drop')]],
    ['moves', paths((fate) => fate.fate === 'move' && !converts(fate))],
    ['converts', paths(converts)],
  ];
  return groups
    .filter(([, group]) => group.length > 0)
    .map(([verb, group]) => {
      const list = [...new Set(group)].join(', ');
      return `In the same transaction a publish ${verb} the data of ${list}. These queries alone do not.`;
    });
}

function fillQuery({ slot, value, path }: DataPlan['defaults'][number]): Statement {
  const { owner, attribute, base } = slot;
  const match = `match $x isa! ${owner}; not { $x has ${attribute} $_; };`;
  const text = `${match}\ninsert $x has ${attribute} ${printLiteral(base, value)};`;
  return { text, path, summary: `Fill in the default of ${path}` };
}

/** The queries of one schema transaction, in order. */
export function typedbScript(release: Release): Script {
  const { before, after, names, data, manual } = planTypedb(release);
  return {
    statements: [
      ...manual.before,
      ...schemaQueries(before, after, names).map((text) => ({ text })),
      ...data.defaults.map(fillQuery),
      ...manual.after,
    ],
    notes: [...sideOf(release.after).notes, ...dataNotes(data)],
  };
}
