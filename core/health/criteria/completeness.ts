import { allTypes, findType } from '@/core/model';
import type { Definition } from '@/core/model';
import { DESCRIBED_KINDS, stewardOf } from '@/core/validate';
import type { Criterion } from '../dimensions';
import type { Observation, Subject } from '../observation';

function having(
  criterion: Criterion,
  { name, nameRange: range }: Definition,
  isMet: unknown,
  advice: string,
): Observation {
  const message = `\`${name}\` has no ${criterion}. ${advice}`;
  return {
    criterion,
    elements: [name],
    problem: isMet ? undefined : { about: name, message, range },
  };
}

export function* observeCompleteness({ model }: Subject): Generator<Observation> {
  for (const kind of DESCRIBED_KINDS) {
    for (const element of model.schema.elements[kind].values()) {
      const text = element.metadata.description?.trim();
      yield having('description', element, text, 'Say what it means.');
    }
  }
  for (const type of allTypes(model)) {
    const steward = stewardOf(model, type);
    yield having('steward', type.declaration, steward, 'Name one on it, or on its Ontology.');
  }
  for (const { name, ancestors, declaration, abstract, keys } of model.objectTypes.values()) {
    const isLabelled = [name, ...ancestors].some((at) => findType(model, at)?.metadata.sensitivity);
    yield having('sensitivity', declaration, isLabelled, 'Label it, so that masking can apply.');
    if (abstract) continue;
    yield having('key', declaration, keys.length > 0, 'Give it one, so that loads can find it.');
  }
}
