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

type Graph = Map<string, string[]>;

/** Depth-first, each name after all that it leads to. No recursion, since chains can be long. */
function finishingOrder(graph: Graph, start: string, seen: Set<string>): string[] {
  const finished: string[] = [];
  const path: { name: string; next: number }[] = [];
  const enter = (name: string): void => {
    if (!seen.has(name)) path.push({ name, next: 0 });
    seen.add(name);
  };
  enter(start);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const target = graph.get(top.name)?.[top.next++];
    if (target === undefined) finished.push(path.pop()!.name);
    else enter(target);
  }
  return finished;
}

/** Functions that lead to each other get the same name, by Kosaraju's algorithm. */
function groupByCycle(functions: FunctionDefinition[]): Map<string, string> {
  const [callees, callers]: [Graph, Graph] = [new Map(), new Map()];
  for (const { name, code } of functions) {
    const called = callsIn(code.pattern).map((call) => call.function.name);
    callees.set(name, called);
    for (const callee of called) if (!callers.get(callee)?.push(name)) callers.set(callee, [name]);
  }
  const [ordered, grouped] = [new Set<string>(), new Set<string>()];
  const order = functions.flatMap(({ name }) => finishingOrder(callees, name, ordered));
  const groups = new Map<string, string>();
  for (const root of order.reverse()) {
    for (const name of finishingOrder(callers, root, grouped)) groups.set(name, root);
  }
  return groups;
}

/** TypeDB builds a recursive answer step by step, so no step may need the whole of it. */
export function checkRecursion(checker: Checker): void {
  const functions = [...checker.model.schema.elements.function.values()];
  const groups = groupByCycle(functions);
  for (const { name, code } of functions) {
    const call = callsIn(code.pattern).find(
      (one) => one.exhaustive && groups.get(one.function.name) === groups.get(name),
    );
    if (!call) continue;
    const message = `This call leads back to \`${name}\` through \`not\`, a reduction or a single return, which TypeDB cannot evaluate. Recurse in a function that returns a stream, and negate or reduce its result.`;
    checker.error('unstratified-recursion', message, call.function.range);
  }
}
