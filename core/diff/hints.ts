import type { Definition, Diagnostic } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';

interface Doubt {
  label: string;
  /** The names on the old side, and those of them that are gone. */
  former: ReadonlyMap<string, unknown>;
  gone: readonly { name: string }[];
}

/**
 * Finds the `renamed_from` hints that are wrong. A member's hint is judged over all the types that
 * hold it, since it may have moved to a parent in the same change.
 */
export class Hints {
  private readonly doubts = new Map<Definition, Doubt>();
  private readonly honoured = new Set<Definition>();

  /** It was followed, or it is spent. */
  honour(definition: Definition): void {
    if (definition.renamedFrom) this.honoured.add(definition);
  }

  doubt(definition: Definition, doubt: Doubt): void {
    if (definition.renamedFrom) this.doubts.set(definition, doubt);
  }

  errors(): Diagnostic[] {
    return [...this.doubts]
      .filter(([definition]) => !this.honoured.has(definition))
      .map(([definition, doubt]) => errorFor(definition, doubt));
  }
}

function errorFor({ name, renamedFrom }: Definition, { label, former, gone }: Doubt): Diagnostic {
  const { name: from, range } = renamedFrom!;
  const claim = `\`${name}\` is said to be renamed from \`${from}\``;
  if (former.has(from)) {
    const message = `${claim}, but so is another ${label}. Keep one of the two hints.`;
    return { severity: 'error', code: 'rename-conflict', message, range };
  }
  const meant = closestName(
    from,
    gone.map((item) => item.name),
  );
  return {
    severity: 'error',
    code: 'rename-unknown',
    message:
      `${claim}, but there was no ${label} of either name. ` +
      `Correct or remove \`renamed_from\`.${didYouMean(meant)}`,
    range,
  };
}
