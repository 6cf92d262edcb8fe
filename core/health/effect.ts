import type { Diff } from '@/core/diff';
import type { Model } from '@/core/model';
import type { ClassifiedEdit } from '@/core/policy';
import type { Facts } from './facts';
import { unannouncedBreaks } from './notice';

export interface ProposedRelease {
  version: string;
  before: Model;
  edits: readonly ClassifiedEdit[];
  renames: Diff['renames'];
}

/** The facts as they would be just after a release. */
export function factsAfter(facts: Facts, release: ProposedRelease): Facts {
  const { version, before, edits, renames } = release;
  const elements = edits.map(({ path }) => path.element);
  const unannounced = unannouncedBreaks(before, edits, new Date(facts.now));
  const added = edits.flatMap(({ kind, path }) => (kind === 'element_added' ? path.element : []));
  return {
    ...facts,
    releases: [...facts.releases, { version, elements, unannounced }],
    newcomers: [...facts.newcomers, ...added, ...renames.elements.map(({ to }) => to)],
  };
}
