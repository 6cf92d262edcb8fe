import type { Ontology, Settings } from '@/core/model';
import { Changes } from './changes';
import type { Comparison } from './comparison';
import type { ElementFacts, Json } from './edit';
import { asJson, asSet } from './json';
import { compareMetadata, metadataFacts } from './metadata';
import { byName, pairByName } from './pairing';

function namingFacts({ naming }: Settings): Json {
  const { conventions = {}, reservedPrefixes } = naming ?? {};
  return asJson({ conventions, reservedPrefixes: reservedPrefixes && asSet(reservedPrefixes) });
}

/** The defaults are the policy's, so it is for the policy to see that one was only written out. */
export function compareSettings({ before, after, log }: Comparison): void {
  const old = before.model.schema.settings;
  const next = after.model.schema.settings;
  const changes = new Changes()
    .compare(
      'gates_changed',
      { tier: old.tier, approvals: old.approvals },
      { tier: next.tier, approvals: next.approvals },
    )
    .compare('masking_changed', { masking: old.masking }, { masking: next.masking })
    .compare('naming_changed', namingFacts(old), namingFacts(next));
  const path = { kind: 'settings', element: 'settings' } as const;
  log.record({ path, beforeRange: old.range, afterRange: next.range }, changes);
}

function ontologyFacts({ metadata, version }: Ontology): ElementFacts {
  return { metadata: metadataFacts(metadata), definition: { version: version ?? null } };
}

export function compareOntologies({ before, after, log }: Comparison): void {
  const { pairs, added, removed } = pairByName(
    byName(before.model.schema.ontologies),
    byName(after.model.schema.ontologies),
  );
  const record = (changes: Changes, old?: Ontology, next?: Ontology): void => {
    const path = { kind: 'ontology', element: (next ?? old)!.name } as const;
    log.record({ path, beforeRange: old?.range, afterRange: next?.range }, changes);
  };
  for (const [old, next] of pairs) {
    const changes = compareMetadata(new Changes(), old.metadata, next.metadata);
    changes.compare('ontology_version_changed', old.version ?? null, next.version ?? null);
    record(changes, old, next);
  }
  for (const old of removed) {
    record(new Changes().add('element_removed', ontologyFacts(old), null), old);
  }
  for (const next of added) {
    record(new Changes().add('element_added', null, ontologyFacts(next)), undefined, next);
  }
}
