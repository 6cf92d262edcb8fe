import type { EffectiveProperty, EffectiveSharedProperty, EffectiveType, Model } from './effective';
import type { Interface, Property, SharedProperty } from './elements';
import { finderInOrder, isAmong, lostNames } from './look-ups';
import type { Schema } from './schema';

type Named = ReadonlyMap<string, object>;

function changedNames(before: Named, after: Named): string[] {
  const replaced = [...after.keys()].filter((name) => before.get(name) !== after.get(name));
  return [...replaced, ...lostNames(before, after)];
}

/**
 * Gives what an earlier model resolved, where the declaration is the very same object and stands on
 * nothing that has changed. Each must be asked about after those that it stands on.
 */
export class Reuse {
  private readonly staleTypes: Set<string>;
  private readonly staleShared: Set<string>;
  private readonly staleInterfaces: Set<string>;
  private readonly staleOwners = new Set<string>();
  private readonly oldShared: (name: string) => EffectiveSharedProperty | undefined;
  private readonly oldOwners: Record<
    EffectiveType['kind'],
    (name: string) => EffectiveType | undefined
  >;

  constructor(
    private readonly previous: Model,
    { elements: after }: Schema,
  ) {
    const before = previous.schema.elements;
    this.oldShared = finderInOrder(previous.sharedProperties);
    this.oldOwners = {
      objectType: finderInOrder(previous.objectTypes),
      linkType: finderInOrder(previous.linkTypes),
    };
    this.staleTypes = new Set([
      ...changedNames(before.valueType, after.valueType),
      ...changedNames(before.struct, after.struct),
    ]);
    this.staleShared = new Set(lostNames(before.sharedProperty, after.sharedProperty));
    this.staleInterfaces = new Set(lostNames(before.interface, after.interface));
  }

  sharedProperty(
    declaration: SharedProperty,
    parent: EffectiveSharedProperty | undefined,
  ): EffectiveSharedProperty | undefined {
    const old = this.oldShared(declaration.name);
    const holds =
      old?.declaration === declaration &&
      (!declaration.parent || old.ancestors[0] === parent?.name) &&
      !isAmong(this.staleShared, parent) &&
      !isAmong(this.staleTypes, declaration.type);
    if (!holds) this.staleShared.add(declaration.name);
    return holds ? old : undefined;
  }

  interface(declaration: Interface): Map<string, EffectiveProperty> | undefined {
    const { name, properties } = declaration;
    const holds =
      this.previous.schema.elements.interface.get(name) === declaration &&
      !this.usesStale(properties);
    if (!holds) this.staleInterfaces.add(name);
    return holds ? this.previous.interfaces.get(name) : undefined;
  }

  /** Its `children` are those that it had then. */
  owner<Type extends EffectiveType>(
    declaration: Type['declaration'],
    parent: Type | undefined,
  ): Type | undefined {
    const old = this.oldOwners[declaration.kind](declaration.name);
    const holds =
      old?.declaration === declaration &&
      (!declaration.parent || old.ancestors[0] === parent?.name) &&
      !isAmong(this.staleOwners, parent) &&
      !this.implementsStale(old) &&
      !this.usesStale(declaration.properties);
    if (!holds) this.staleOwners.add(declaration.name);
    return holds ? (old as Type) : undefined;
  }

  private implementsStale({ interfaces }: EffectiveType): boolean {
    const stale = this.staleInterfaces;
    return stale.size > 0 && interfaces.some((name) => stale.has(name));
  }

  private usesStale(properties: Property[]): boolean {
    const { staleShared, staleTypes } = this;
    if (staleShared.size + staleTypes.size === 0) return false;
    return properties.some(
      (property) =>
        (property.shared && isAmong(staleShared, property)) || isAmong(staleTypes, property.type),
    );
  }
}
