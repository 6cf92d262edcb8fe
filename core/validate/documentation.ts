import { allTypes, findType, ontologyOf } from '@/core/model';
import type { Definition, Diagnostic, ElementKind, EffectiveType, Model } from '@/core/model';
import type { Checker } from './checker';

export const DESCRIBED_KINDS: ElementKind[] = [
  'objectType',
  'linkType',
  'sharedProperty',
  'valueType',
  'struct',
  'interface',
  'function',
  'actionType',
];

/** Its own, else its Ontology's, else the nearest ancestor's. */
export function stewardOf(model: Model, type: EffectiveType): string | undefined {
  return (
    type.metadata.steward ??
    ontologyOf(model.schema, type.declaration.range.file)?.metadata.steward ??
    type.ancestors.map((name) => findType(model, name)?.metadata.steward).find(Boolean)
  );
}

/** Made once for each definition: a large schema has thousands, and is read at every commit. */
function warning(code: string, advice: string): (definition: Definition) => Diagnostic {
  const made = new WeakMap<Definition, Diagnostic>();
  return (definition) => {
    let diagnostic = made.get(definition);
    if (!diagnostic) {
      const message = `\`${definition.name}\` ${advice}`;
      diagnostic = { severity: 'warning', code, message, range: definition.nameRange };
      made.set(definition, diagnostic);
    }
    return diagnostic;
  };
}

const noDescription = warning('missing-description', 'has no description. Say what it means.');
const noSteward = warning('missing-steward', 'has no steward. Name one on it, or on its Ontology.');

export function checkDocumentation({ model, diagnostics }: Checker): void {
  for (const kind of DESCRIBED_KINDS) {
    for (const element of model.schema.elements[kind].values()) {
      if (element.incomplete || element.metadata.description?.trim()) continue;
      diagnostics.push(noDescription(element));
    }
  }
  for (const type of allTypes(model)) {
    if (type.declaration.incomplete || stewardOf(model, type)) continue;
    diagnostics.push(noSteward(type.declaration));
  }
}
