import { DEEPEST_INHERITANCE, findType, KIND_LABELS } from '@/core/model';
import type { EffectiveType, LinkType, Model, ObjectType, SharedProperty } from '@/core/model';
import type { Checker } from './checker';

type Heir = ObjectType | LinkType | SharedProperty;

/** Whether a mistake elsewhere may have kept something from this type, such as an undefined parent. */
export function mayLackMembers(model: Model, type: EffectiveType): boolean {
  const lineage = [type, ...type.ancestors.map((name) => findType(model, name) ?? type)];
  return (
    lineage.at(-1)!.declaration.parent !== undefined ||
    lineage.some(({ declaration }) => declaration.incomplete) ||
    type.interfaces.some((name) => !model.interfaces.has(name))
  );
}

/** Resolution cut the line of parents at this element, so the cause is told here, once. */
function reportCut(checker: Checker, element: Heir, parentAncestors: string[]): void {
  const { name, range } = element.parent!;
  if (name !== element.name && !parentAncestors.includes(element.name)) {
    const message = `Inheritance goes more than ${DEEPEST_INHERITANCE} levels deep here. Flatten it.`;
    checker.error('too-deep', message, range);
    return;
  }
  const cycle = [element.name, name, ...parentAncestors].map((link) => `\`${link}\``);
  const message = `\`${element.name}\` inherits from itself: ${cycle.join(' → ')}. Remove one of these parents.`;
  checker.error('inheritance-cycle', message, range);
}

export function checkParent<Resolved extends { declaration: Heir; ancestors: string[] }>(
  checker: Checker,
  { declaration, ancestors }: Resolved,
  siblings: Map<string, Resolved>,
): Resolved | undefined {
  const { parent: ref, kind, name } = declaration;
  const parent = ref && checker.require(ref, [kind]) && siblings.get(ref.name);
  if (!parent) return undefined;
  if (ancestors.length === 0) {
    reportCut(checker, declaration, parent.ancestors);
    return undefined;
  }
  // Of types, only TypeQL 3 forbids this, and its reader says so.
  const isBelowConcrete = !parent.declaration.abstract && !parent.declaration.incomplete;
  if (kind === 'sharedProperty' && declaration.abstract && isBelowConcrete) {
    const message = `The abstract ${KIND_LABELS[kind]} \`${name}\` cannot have the concrete parent \`${ref.name}\`. Make both abstract, or neither.`;
    checker.error('concrete-parent', message, ref.range);
  }
  return parent;
}
