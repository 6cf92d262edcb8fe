import type { Diff, Renames } from '@/core/diff';
import { createSchema, resolveModel } from '@/core/model';
import type { MigrationStep, Model } from '@/core/model';
import { causeFinder } from './causes';
import type { Migration, Step } from './migration';
import type { Operation } from './operation';
import { pairModels } from './pairing';
import { mirrored, reverseSteps } from './steps/context';
import type { PlanContext } from './steps/context';
import { convertProperties } from './steps/conversions';
import { changeForms } from './steps/forms';
import { archiveProperties, fillDefaults, moveProperties } from './steps/properties';
import { archiveRecords } from './steps/removals';
import { withRules } from './steps/rules';

export interface PlanInput {
  before: Model;
  after: Model;
  diff: Pick<Diff, 'edits' | 'renames'>;
  version: string;
}

/** What stands before a Space's first version. */
export function emptyModel(): Model {
  return resolveModel(createSchema());
}

/** The hand-written steps that this change adds, in the order of their names. */
function newManualSteps(before: Model, after: Model, renames: Renames): MigrationStep[] {
  const renamed = renames.elements.filter(({ kind }) => kind === 'migrationStep');
  return [...after.schema.elements.migrationStep.values()]
    .filter(({ name }) => !before.schema.elements.migrationStep.has(name))
    .filter(({ name }) => !renamed.some(({ to }) => to === name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

function manualSteps(
  context: PlanContext,
  steps: MigrationStep[],
  phase: MigrationStep['phase'],
): Step[] {
  return steps
    .filter((step) => step.phase === phase)
    .map(({ name, stores, up, down }) => ({
      cause: context.causeOf({ types: [name] }),
      up: { kind: 'manual', name, stores, text: up.replace(/\r\n?/g, '\n') },
      down: { kind: 'manual', name, stores, text: down.replace(/\r\n?/g, '\n') },
    }));
}

/** An inherited change is planned for each type that it reaches, and shown as one step. */
function joinScopes(steps: Step[]): Step[] {
  const joined = new Map<unknown, Step>();
  for (const step of steps) {
    const { cause, up, down } = step;
    if (!('scopes' in up)) {
      joined.set(step, step);
      continue;
    }
    const id = JSON.stringify([cause, { ...up, scopes: 0 }, { ...down, scopes: 0 }]);
    const earlier = joined.get(id)?.up;
    const scopes = [...(earlier && 'scopes' in earlier ? earlier.scopes : []), ...up.scopes];
    joined.set(id, { cause, up: { ...up, scopes }, down: { ...down, scopes } as Operation });
  }
  return [...joined.values()];
}

export function planMigration({ before, after, diff, version }: PlanInput): Migration {
  const { renames } = diff;
  const causeOf = causeFinder(diff.edits);
  const context: PlanContext = { ...pairModels(before, after, renames), causeOf, side: 'old' };
  const manual = newManualSteps(before, after, renames);
  // Read from the bottom up, this is the same list for the opposite change.
  const phases = [
    mirrored(context, (flipped) => archiveProperties(flipped, 'last')),
    mirrored(context, fillDefaults),
    manualSteps(context, manual, 'before'),
    archiveRecords(context),
    archiveProperties(context, 'key-needed'),
    ...moveProperties(context),
    convertProperties(context),
    changeForms(context),
    mirrored(context, (flipped) => archiveProperties(flipped, 'key-needed')),
    mirrored(context, archiveRecords),
    manualSteps(context, manual, 'after'),
    fillDefaults(context),
    archiveProperties(context, 'last'),
  ];
  return { version, renames, steps: withRules(context, phases.flatMap(joinScopes)) };
}

export function reverseRenames({ elements, members }: Renames): Renames {
  const oldNames = new Map(elements.map(({ kind, from, to }) => [`${kind} ${to}`, from]));
  return {
    elements: elements.map(({ kind, from, to }) => ({ kind, from: to, to: from })),
    members: members.map(({ kind, owner, from, to }) => {
      const name = oldNames.get(`${owner.kind} ${owner.name}`) ?? owner.name;
      return { kind, owner: { kind: owner.kind, name }, from: to, to: from };
    }),
  };
}

/** The migration of a new version that rolls `migration` back. It can be rolled back in turn. */
export function reverseMigration(migration: Migration, version: string): Migration {
  return {
    version,
    undoes: migration.version,
    renames: reverseRenames(migration.renames),
    steps: reverseSteps(migration.steps),
  };
}
