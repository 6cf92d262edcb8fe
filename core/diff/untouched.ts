import type { Element, ElementKind, Property } from '@/core/model';

/** What a property can stand on. */
const VALUE_KINDS: ElementKind[] = ['valueType', 'struct', 'sharedProperty'];

type Fields = Record<string, unknown>;

/** Equal but for where they stand. It reads every field, so a new facet cannot be missed here. */
function writtenAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      if (!writtenAlike(a[index], b[index])) return false;
    }
    return true;
  }
  let unmatched = 0;
  for (const key in a) {
    const value = (a as Fields)[key];
    if (value === undefined) continue;
    unmatched++;
    // An annotation of a user's may have one of these names too, but its value is text.
    if ((key === 'range' || key === 'nameRange') && typeof value === 'object') continue;
    if (!writtenAlike(value, (b as Fields)[key])) return false;
  }
  for (const key in b) if ((b as Fields)[key] !== undefined) unmatched--;
  return unmatched === 0;
}

/**
 * Tells the elements that need no walk: written as before, or the very same cached object, and
 * standing on nothing that has changed. Each must be asked about after those that it stands on.
 */
export class Untouched {
  private readonly touched = new Set<string>();
  private isAnyValueTouched = false;

  touch({ kind, name }: Element): void {
    this.touched.add(name);
    this.isAnyValueTouched ||= VALUE_KINDS.includes(kind);
  }

  holds(before: Element, after: Element): boolean {
    const isUntouched = writtenAlike(before, after) && !this.standsOnChange(after);
    if (!isUntouched) this.touch(after);
    return isUntouched;
  }

  private readonly isTouched = (ref?: { name: string }): boolean =>
    ref !== undefined && this.touched.has(ref.name);

  private readonly usesTouched = (property: Property): boolean =>
    this.isTouched(property.shared ? property : property.type);

  private standsOnChange(element: Element): boolean {
    switch (element.kind) {
      case 'valueType':
        return false;
      case 'struct':
        return element.fields.some((field) => this.isTouched(field.type));
      case 'sharedProperty':
        return this.isTouched(element.parent) || this.isTouched(element.type);
      case 'interface':
        return element.properties.some(this.usesTouched);
      case 'objectType':
      case 'linkType':
        return (
          this.isTouched(element.parent) ||
          element.interfaces.some(this.isTouched) ||
          (this.isAnyValueTouched && element.properties.some(this.usesTouched))
        );
      default:
        // The other kinds are few, and may mention any member of any type.
        return true;
    }
  }
}
