import { isAmong } from '@/core/model';
import type { Element, Property } from '@/core/model';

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
  private readonly types = new Set<string>();
  private readonly sharedProperties = new Set<string>();
  private readonly owners = new Set<string>();

  touch({ kind, name }: Element): void {
    if (kind === 'valueType' || kind === 'struct') this.types.add(name);
    else if (kind === 'sharedProperty') this.sharedProperties.add(name);
    else this.owners.add(name);
  }

  holds(before: Element, after: Element): boolean {
    const isUntouched = writtenAlike(before, after) && !this.standsOnChange(after);
    if (!isUntouched) this.touch(after);
    return isUntouched;
  }

  private usesTouched(properties: Property[]): boolean {
    const { types, sharedProperties } = this;
    if (types.size + sharedProperties.size === 0) return false;
    return properties.some((property) =>
      property.shared ? isAmong(sharedProperties, property) : isAmong(types, property.type),
    );
  }

  private standsOnChange(element: Element): boolean {
    const { types, sharedProperties, owners } = this;
    switch (element.kind) {
      case 'valueType':
        return false;
      case 'struct':
        return element.fields.some((field) => isAmong(types, field.type));
      case 'sharedProperty':
        return isAmong(sharedProperties, element.parent) || isAmong(types, element.type);
      case 'interface':
        return this.usesTouched(element.properties);
      case 'objectType':
      case 'linkType':
        return (
          isAmong(owners, element.parent) ||
          element.interfaces.some((ref) => isAmong(owners, ref)) ||
          this.usesTouched(element.properties)
        );
      default:
        // The other kinds are few, and may mention any member of any type.
        return true;
    }
  }
}
