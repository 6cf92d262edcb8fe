import { allTypes, findType, subtypesOf } from '@/core/model';
import type { EffectiveLinkType, EffectiveRole, Model } from '@/core/model';

export type Names = ReadonlySet<string>;

const NO_NAMES: Names = new Set();

function addTo(index: Map<string, Set<string>>, key: string, name: string): void {
  if (!index.get(key)?.add(name)) index.set(key, new Set([name]));
}

/** The schema as queries see it. Each part is built on first use, since most schemas have none. */
export class TypeIndex {
  private ownersByAttribute?: Map<string, Set<string>>;
  private linksByRole?: Map<string, Set<string>>;
  private attributesByAncestor?: Map<string, Set<string>>;
  private readonly subtypes = new Map<string, Names>();
  private readonly players = new Map<EffectiveRole, Names>();

  constructor(readonly model: Model) {}

  /** The types that own an attribute or one of its subtypes, by the attribute's name. */
  get owners(): ReadonlyMap<string, Names> {
    if (this.ownersByAttribute) return this.ownersByAttribute;
    const index = new Map<string, Set<string>>();
    for (const type of allTypes(this.model)) {
      for (const { name, shared } of type.properties.values()) {
        addTo(index, name, type.name);
        const ancestors = (shared && this.model.sharedProperties.get(name)?.ancestors) || [];
        for (const ancestor of ancestors) addTo(index, ancestor, type.name);
      }
    }
    return (this.ownersByAttribute = index);
  }

  /** The link types that have a role or one that specialises it, by the role's name. */
  get links(): ReadonlyMap<string, Names> {
    if (this.linksByRole) return this.linksByRole;
    const index = new Map<string, Set<string>>();
    for (const link of this.model.linkTypes.values()) {
      for (const role of link.roles.values()) {
        for (const name of [role.name, ...role.specialises]) addTo(index, name, link.name);
      }
    }
    return (this.linksByRole = index);
  }

  /** Local properties count, since each is an attribute type in TypeDB. */
  isType(name: string): boolean {
    const { model } = this;
    const isElement =
      findType(model, name) ?? model.sharedProperties.get(name) ?? model.interfaces.get(name);
    return isElement !== undefined || this.owners.has(name);
  }

  /** The named type with all below it. */
  subtypesOf(name: string): Names {
    const known = this.subtypes.get(name);
    if (known) return known;
    const isOwner = findType(this.model, name) ?? this.model.interfaces.get(name);
    const names = isOwner
      ? new Set(subtypesOf(this.model, name).map((type) => type.name))
      : new Set([name, ...this.attributesBelow(name)]);
    this.subtypes.set(name, names);
    return names;
  }

  /** The roles of a link type that a query's role name matches; all of them when it gives none. */
  rolesOf(link: EffectiveLinkType, name: string | undefined): EffectiveRole[] {
    return [...link.roles.values()].filter(
      (role) => name === undefined || role.name === name || role.specialises.includes(name),
    );
  }

  playersOf(role: EffectiveRole): Names {
    const names =
      this.players.get(role) ??
      new Set(role.players.flatMap(({ name }) => [...this.subtypesOf(name)]));
    this.players.set(role, names);
    return names;
  }

  private attributesBelow(name: string): Names {
    if (!this.attributesByAncestor) {
      this.attributesByAncestor = new Map();
      for (const property of this.model.sharedProperties.values()) {
        for (const ancestor of property.ancestors)
          addTo(this.attributesByAncestor, ancestor, property.name);
      }
    }
    return this.attributesByAncestor.get(name) ?? NO_NAMES;
  }
}
