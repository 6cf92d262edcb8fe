import type { Fact, Pattern, Ref, TypeqlText } from '@/core/model';
import type { Described, Drafts } from './drafts';

/** The name that `# @name` gives in place of the label. */
export function commentedName(described: Described | undefined): string | undefined {
  return described?.directives.find(({ key }) => key.name === 'name')?.value.text || undefined;
}

/** The same text, with the labels that it mentions under their names in the model. */
export function withModelNames(drafts: Drafts, code: TypeqlText): TypeqlText {
  const nameOf = (label: string): string => commentedName(drafts.types.get(label)) ?? label;
  if (code.uses.every(({ name }) => nameOf(name) === name)) return code;
  const named = <Named extends Ref>(ref: Named): Named => ({ ...ref, name: nameOf(ref.name) });
  const renameFact = (fact: Fact): Fact => {
    if (fact.is === 'has') return { ...fact, attribute: named(fact.attribute) };
    return fact.is === 'isa' || fact.is === 'returns' ? { ...fact, type: named(fact.type) } : fact;
  };
  const renamePattern = ({ facts, nested }: Pattern): Pattern => ({
    facts: facts.map(renameFact),
    nested: nested.map(renamePattern),
  });
  return {
    ...code,
    uses: code.uses.map((usage) => ({
      ...(usage.of === 'type' ? named(usage) : usage),
      scope: usage.scope && nameOf(usage.scope),
    })),
    pattern: code.pattern && renamePattern(code.pattern),
  };
}
