import { KIND_LABELS } from '@/core/model';
import type { Definition, Element, ElementKind } from '@/core/model';
import { withArticle } from './checker';
import type { Checker } from './checker';

/** Kinds that can stand in the same place, and so cannot share a name. */
const NAMESPACES: ElementKind[][] = [
  ['objectType', 'linkType', 'interface', 'sharedProperty'],
  ['valueType', 'struct'],
];

function inBoth(a: Map<string, Element>, b: Map<string, Element>): string[] {
  return a.size > b.size ? inBoth(b, a) : [...a.keys()].filter((name) => b.has(name));
}

export function checkNamespaces(checker: Checker): void {
  const { elements } = checker.model.schema;
  for (const kinds of NAMESPACES) {
    kinds.forEach((kind, index) => {
      const earlierKinds = kinds.slice(0, index);
      for (const name of new Set(
        earlierKinds.flatMap((one) => inBoth(elements[one], elements[kind])),
      )) {
        const other = checker.find(name, earlierKinds)!;
        const message = `\`${name}\` is already ${withArticle(KIND_LABELS[other.kind])} in ${other.range.file}. Rename one of the two.`;
        checker.error('duplicate-definition', message, elements[kind].get(name)!.nameRange);
      }
    });
  }
}

/** Data can move to one new name only. */
export function checkRenames(checker: Checker, siblings: Iterable<Definition>): void {
  let heirs: Map<string, string> | undefined;
  for (const { name, renamedFrom } of siblings) {
    if (!renamedFrom) continue;
    heirs ??= new Map();
    const first = heirs.get(renamedFrom.name);
    if (first === undefined) heirs.set(renamedFrom.name, name);
    else {
      const message = `\`${first}\` is also renamed from \`${renamedFrom.name}\`. Keep \`renamed_from\` on the one that takes its data.`;
      checker.error('conflicting-rename', message, renamedFrom.range);
    }
  }
}

export function checkMemberRenames(checker: Checker, element: Element): void {
  if ('properties' in element) checkRenames(checker, element.properties);
  if (element.kind === 'linkType') checkRenames(checker, element.roles);
  if (element.kind === 'struct') checkRenames(checker, element.fields);
}
