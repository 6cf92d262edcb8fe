import { findType, sensitivityOf } from '@/core/model';
import type { Definition, ElementKind, Metadata, Model, Sensitivity, Skos } from '@/core/model';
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

/** A YAML block scalar ends in a line break, and some editors save accents apart from their letters. */
function prose(text: string | undefined): string | undefined {
  return text?.trim().normalize() || undefined;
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

type Labels = [before: Sensitivity | undefined, after: Sensitivity | undefined];

/** The label that readers of a type, or of its property, are held to. Other kinds inherit none. */
export function labelInForce(
  model: Model,
  kind: ElementKind,
  { name }: Definition,
  property?: string,
): Sensitivity | undefined {
  const type = kind === 'objectType' || kind === 'linkType' ? findType(model, name) : undefined;
  return type && sensitivityOf(model, type, property);
}

/** A label that comes or goes is compared with the one that is in force without it. */
export function compareMetadata(
  changes: Changes,
  old?: Metadata,
  next?: Metadata,
  inForce?: () => Labels,
): Changes {
  if (old === next) return changes;
  const before = metadataFacts(old);
  const after = metadataFacts(next);
  const [was, is] = (before.sensitivity !== after.sensitivity && inForce?.()) || [];
  return changes
    .compare('display_name_changed', before.displayName ?? null, after.displayName ?? null)
    .compare('description_changed', before.description ?? null, after.description ?? null)
    .compare('steward_changed', before.steward ?? null, after.steward ?? null)
    .compare(
      'sensitivity_changed',
      before.sensitivity ?? was ?? null,
      after.sensitivity ?? is ?? null,
    )
    .compare('deprecation_changed', before.deprecated ?? false, after.deprecated ?? false)
    .compare('sunset_changed', before.sunset ?? null, after.sunset ?? null)
    .compare('skos_changed', asJson(before.skos), asJson(after.skos))
    .compare('annotations_changed', asJson(before.annotations), asJson(after.annotations));
}
