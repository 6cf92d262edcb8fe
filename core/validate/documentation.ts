import { allTypes, findType, ontologyOf } from '@/core/model';
import type { Definition, Diagnostic, ElementKind, EffectiveType, Model } from '@/core/model';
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
    if (type.declaration.incomplete || hasSteward(model, type)) continue;
    diagnostics.push(noSteward(type.declaration));
  }
}
