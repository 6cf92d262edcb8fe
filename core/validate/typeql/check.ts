import { baseTypeNamed } from '@/core/model';
import type { Pattern, TypeqlText, Usage } from '@/core/model';
import type { Checker } from '../checker';
import { findContradictions } from './inference';
import { callsIn } from './recursion';
import type { TypeIndex } from './type-index';

/** The roots of the type system before TypeQL 3. */
const ROOTS = new Set(['thing', 'entity', 'relation', 'attribute', 'role']);

function* typeNames(checker: Checker, index: TypeIndex): Iterable<string> {
  yield* checker.names(['objectType', 'linkType', 'sharedProperty']);
  yield* index.owners.keys();
}

function checkUsage(checker: Checker, index: TypeIndex, usage: Usage): void {
  const { of, name, scope } = usage;
  if (of === 'function') checker.require(usage, ['function']);
  else if (of === 'role') {
    if (index.links.has(name) || ROOTS.has(name)) return;
    const roles = checker.model.linkTypes.get(scope ?? '')?.roles ?? index.links;
    checker.undefinedName(usage, roles.keys(), 'is not a role');
  } else if (!index.isType(name) && !ROOTS.has(name) && !baseTypeNamed(name)) {
    if (!checker.find(name, ['struct'])) checker.undefinedName(usage, typeNames(checker, index));
  }
}

function checkCalls(checker: Checker, pattern: Pattern): void {
  for (const fact of callsIn(pattern)) {
    const called = checker.model.schema.elements.function.get(fact.function.name);
    const count = called?.parameters.length;
    if (!called || called.incomplete || count === fact.arguments.length) continue;
    const message = `\`${called.name}\` takes ${count} argument${count === 1 ? '' : 's'}, not ${fact.arguments.length}.`;
    checker.error('wrong-arguments', message, fact.function.range);
  }
}

/** A function, rule or query. `subject` begins the sentence that says it can never match. */
export function checkTypeql(
  checker: Checker,
  index: TypeIndex,
  code: TypeqlText,
  subject: string,
): void {
  for (const usage of code.uses) checkUsage(checker, index, usage);
  if (!code.pattern) return;
  checkCalls(checker, code.pattern);
  for (const { reason, range, nested } of findContradictions(index, code.pattern)) {
    const outcome = nested ? 'has a part that can never match' : 'can never match';
    checker.warn('unsatisfiable', `${subject} ${outcome}: ${reason}.`, range);
  }
}
