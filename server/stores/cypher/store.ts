import { applyOnce, purgeOnce } from '../history';
import type { Store } from '../store';
import type { CypherBackend } from './backend';
import { findDrift, repairDrift } from './drift';
import { schemaOfSurvey } from './inspect';
import { cypherLedger } from './ledger';
import { purgeArchive } from './purge';
import { runSteps } from './run';
import { surveyGraph } from './survey';

/** All of a store that does not depend on how it is reached, or on how it makes a throwaway copy. */
export function cypherStore(
  backend: CypherBackend,
): Required<Omit<Store, 'ping' | 'close' | 'rehearse'>> {
  const ledger = cypherLedger(backend.session);
  return {
    kind: backend.kind,
    history: () => ledger.read(),
    apply: (release, options = {}) =>
      applyOnce(ledger, release.migration, () => runSteps(backend, release, options)),
    drift: (model) => findDrift(backend, model),
    repair: (model) => repairDrift(backend, model),
    inspect: async () => schemaOfSurvey(await surveyGraph(backend)),
    purge: (version) => purgeOnce(ledger, version, () => purgeArchive(backend, version)),
  };
}
