import { allElements } from '@/core/model';
import type { Definition } from '@/core/model';
import type { ReleaseFacts } from '../facts';
import { named } from '../observation';
import type { Observation, Subject } from '../observation';

function* observeRelease(release: ReleaseFacts): Generator<Observation> {
  const { version: about, elements, unannounced, undoneBy } = release;
  if (unannounced.length === 0) yield { criterion: 'notice', elements };
  else {
    const message = `Version ${about} broke ${named(unannounced)} without a deprecation period.`;
    const broken = unannounced.map((path) => path.split('.')[0]!);
    yield { criterion: 'notice', elements: broken, problem: { about, message } };
  }
  const message = `Version ${about} was rolled back by ${undoneBy}.`;
  yield { criterion: 'rollback', elements, problem: undoneBy ? { about, message } : undefined };
}

function* observeSunsets({ model, facts }: Subject): Generator<Observation> {
  for (const element of allElements(model.schema)) {
    const members: Definition[] = [
      ...('properties' in element ? element.properties : []),
      ...('roles' in element ? element.roles : []),
    ];
    for (const definition of [element, ...members]) {
      const { name, nameRange: range, metadata } = definition;
      if (!metadata.sunset) continue;
      const about = definition === element ? name : `${element.name}.${name}`;
      const message = `\`${about}\` is past its sunset of ${metadata.sunset}. Remove it, or move the date.`;
      const isOverdue = metadata.sunset < facts.now.slice(0, 10);
      const problem = isOverdue ? { about, message, range, isSerious: true } : undefined;
      yield { criterion: 'sunset', elements: [element.name], problem };
    }
  }
}

export function* observeGovernance(subject: Subject): Generator<Observation> {
  for (const release of subject.facts.releases) yield* observeRelease(release);
  for (const { name: about, drift } of subject.facts.stores) {
    const message = `The store \`${about}\` has drifted from the schema at ${named(drift)}.`;
    const problem = drift.length > 0 ? { about, message, isSerious: true } : undefined;
    yield { criterion: 'drift', elements: drift.map((path) => path.split('.')[0]!), problem };
  }
  yield* observeSunsets(subject);
}
