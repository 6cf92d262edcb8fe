import type { FunctionDefinition, Rule, SignatureType } from '@/core/model';
import type { Side } from '../side';
import type { Walker } from './walker';

/** Arguments are passed by position, so the parameters' names belong to the body. */
function signatureOf(side: Side, { parameters, returns, stream }: FunctionDefinition): string {
  const format = ({ name, list, optional }: SignatureType): string =>
    `${side.type(name)}${list ? '[]' : ''}${optional ? '?' : ''}`;
  const returned = returns.map(format).join(', ');
  const taken = parameters.map(({ type }) => format(type)).join(', ');
  return `(${taken}) -> ${stream ? `{ ${returned} }` : returned}`;
}

function bodyOf({ parameters, code }: FunctionDefinition): string {
  const names = parameters.map(({ name }) => name).join(', ');
  return names ? `(${names}) ${code.normalised}` : code.normalised;
}

export const functionWalker: Walker<FunctionDefinition> = {
  definition: (side, definition) => ({
    signature: signatureOf(side, definition),
    body: bodyOf(definition),
  }),

  compare({ before, after }, changes, old, next) {
    changes
      .compare('signature_changed', signatureOf(before, old), signatureOf(after, next))
      .compare('body_changed', before.code(bodyOf(old), bodyOf(next)), bodyOf(next));
  },
};

export const ruleWalker: Walker<Rule> = {
  definition: (_, rule) => ({ body: rule.code.normalised }),

  compare({ before }, changes, old, { code: { normalised } }) {
    changes.compare('body_changed', before.code(old.code.normalised, normalised), normalised);
  },
};
