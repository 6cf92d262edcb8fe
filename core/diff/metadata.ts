import type { Metadata, Skos } from '@/core/model';
import type { Changes } from './changes';
import { asJson, asSet } from './json';

function skosFacts(skos: Skos | undefined): Skos | undefined {
  if (!skos) return undefined;
  const facts: Skos = {
    concept: skos.concept || undefined,
    scheme: skos.scheme,
    exactMatch: skos.exactMatch?.length ? asSet(skos.exactMatch) : undefined,
    closeMatch: skos.closeMatch?.length ? asSet(skos.closeMatch) : undefined,
  };
  return Object.values(facts).some(Boolean) ? facts : undefined;
}

/** A YAML block scalar ends in a line break, which the same text in quotes does not. */
function prose(text: string | undefined): string | undefined {
  return text?.trim() || undefined;
}

/** Without what only writes a default out. */
export function metadataFacts(metadata: Metadata = {}): Metadata {
  const { annotations } = metadata;
  return {
    displayName: prose(metadata.displayName),
    description: prose(metadata.description),
    steward: metadata.steward,
    sensitivity: metadata.sensitivity,
    deprecated: metadata.deprecated || undefined,
    sunset: metadata.sunset,
    skos: skosFacts(metadata.skos),
    annotations: annotations && Object.keys(annotations).length > 0 ? annotations : undefined,
  };
}

export function compareMetadata(changes: Changes, old?: Metadata, next?: Metadata): Changes {
  if (old === next) return changes;
  const before = metadataFacts(old);
  const after = metadataFacts(next);
  return changes
    .compare('display_name_changed', before.displayName ?? null, after.displayName ?? null)
    .compare('description_changed', before.description ?? null, after.description ?? null)
    .compare('steward_changed', before.steward ?? null, after.steward ?? null)
    .compare('sensitivity_changed', before.sensitivity ?? null, after.sensitivity ?? null)
    .compare('deprecation_changed', before.deprecated ?? false, after.deprecated ?? false)
    .compare('sunset_changed', before.sunset ?? null, after.sunset ?? null)
    .compare('skos_changed', asJson(before.skos), asJson(after.skos))
    .compare('annotations_changed', asJson(before.annotations), asJson(after.annotations));
}
