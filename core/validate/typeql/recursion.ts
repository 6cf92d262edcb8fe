import type { Fact, FunctionDefinition, Pattern } from '@/core/model';
import type { Checker } from '../checker';

type Call = Extract<Fact, { is: 'call' }>;

export function callsIn(pattern: Pattern | undefined): Call[] {
  if (!pattern) return [];
  return [
    ...pattern.facts.filter((fact) => fact.is === 'call'),
    ...pattern.nested.flatMap(callsIn),
  ];
}

/** The functions that a call of `start` leads to, itself included. */
function reachedFrom(
  start: string,
  functions: ReadonlyMap<string, FunctionDefinition>,
): Set<string> {
  const reached = new Set([start]);
  for (const name of reached) {
    for (const usage of functions.get(name)?.code.uses ?? []) {
      if (usage.of === 'function') reached.add(usage.name);
    }
  }
  return reached;
}

/** TypeDB builds a recursive answer step by step, so no step may need the whole of it. */
export function checkRecursion(checker: Checker, { name, code }: FunctionDefinition): void {
  const functions = checker.model.schema.elements.function;
  const call = callsIn(code.pattern).find(
    (candidate) =>
      candidate.exhaustive && reachedFrom(candidate.function.name, functions).has(name),
  );
  if (!call) return;
  const message = `This call leads back to \`${name}\` through \`not\`, a reduction or a single return, which TypeDB cannot evaluate. Recurse in a function that returns a stream, and negate or reduce its result.`;
  checker.error('unstratified-recursion', message, call.function.range);
}
