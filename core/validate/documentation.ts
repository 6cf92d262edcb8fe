import { allTypes, findType, ontologyOf } from '@/core/model';
import type { ElementKind, EffectiveType, Model } from '@/core/model';
import type { Checker } from './checker';

const DESCRIBED_KINDS: ElementKind[] = [
  'objectType',
  'linkType',
  'sharedProperty',
  'valueType',
  'struct',
  'interface',
  'function',
  'actionType',
];

function hasSteward(model: Model, { metadata, ancestors, declaration }: EffectiveType): boolean {
  return Boolean(
    metadata.steward ??
    ontologyOf(model.schema, declaration.range.file)?.metadata.steward ??
    ancestors.find((name) => findType(model, name)?.metadata.steward),
  );
}

export function checkDocumentation(checker: Checker): void {
  const { model } = checker;
  for (const kind of DESCRIBED_KINDS) {
    for (const { name, nameRange, metadata, incomplete } of model.schema.elements[kind].values()) {
      if (incomplete || metadata.description?.trim()) continue;
      checker.warn(
        'missing-description',
        `\`${name}\` has no description. Say what it means.`,
        nameRange,
      );
    }
  }
  for (const type of allTypes(model)) {
    if (type.declaration.incomplete || hasSteward(model, type)) continue;
    const message = `\`${type.name}\` has no steward. Name one on it, or on its Ontology.`;
    checker.warn('missing-steward', message, type.declaration.nameRange);
  }
}
