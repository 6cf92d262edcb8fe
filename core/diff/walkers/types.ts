import { findType } from '@/core/model';
import type { EffectiveType, Interface, LinkType, Model, ObjectType } from '@/core/model';
import type { EditPath } from '../edit';
import { missingFrom } from '../json';
import type { Owner } from '../members';
import { compareProperties, ownPropertyFacts } from '../properties';
import { compareRoles, roleFacts } from '../roles';
import type { Side } from '../side';
import type { Walker } from './walker';

function effective(model: Model, { kind, name }: ObjectType | LinkType): EffectiveType {
  return (kind === 'linkType' ? model.linkTypes.get(name) : findType(model, name))!;
}

function parentOf(side: Side, { kind, ancestors: [parent] }: EffectiveType): string | null {
  return parent === undefined ? null : side.element(kind, parent);
}

function interfacesOf(side: Side, type: EffectiveType): string[] {
  return type.interfaces.map((name) => side.element('interface', name));
}

function keysOf(side: Side, type: EffectiveType): string[][] {
  const owner = side.element(type.kind, type.name);
  return type.keys.map((key) => key.map((name) => side.member(owner, name)).sort());
}

function supertypesOf(side: Side, type: EffectiveType): EditPath[] {
  const parent = parentOf(side, type);
  const paths = interfacesOf(side, type).map((element): EditPath => ({
    kind: 'interface',
    element,
  }));
  return parent === null ? paths : [{ kind: type.kind, element: parent }, ...paths];
}

export const typeWalker: Walker<ObjectType | LinkType> = {
  definition(side, declared, sides) {
    const type = effective(side.model, declared);
    const roles = type.kind === 'linkType' ? [...type.roles.values()] : undefined;
    return {
      parent: parentOf(side, type),
      abstract: type.abstract,
      interfaces: interfacesOf(side, type),
      keys: type.keys,
      properties: ownPropertyFacts(side, type.name, type.properties),
      roles: roles
        ?.filter((role) => role.declaredOn === type.name)
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map((role) => [role.name, roleFacts(sides, side, role)]),
    };
  },

  compare(sides, changes, oldDeclared, newDeclared) {
    const { before, after } = sides;
    const old = effective(before.model, oldDeclared);
    const next = effective(after.model, newDeclared);
    const owner: Owner = {
      kind: next.kind,
      before: oldDeclared,
      after: newDeclared,
      supertypes: supertypesOf(after, next),
    };
    compareProperties(sides, owner, old.properties, next.properties);
    if (old.kind === 'linkType' && next.kind === 'linkType') compareRoles(sides, owner, old, next);

    changes
      .compare('parent_changed', parentOf(before, old), parentOf(after, next))
      .compare('abstract_changed', old.abstract, next.abstract)
      .compareSets('key_changed', keysOf(before, old), next.keys);
    const implemented = interfacesOf(before, old);
    for (const name of missingFrom(next.interfaces, implemented)) {
      changes.add('interface_removed', name, null);
    }
    for (const name of missingFrom(implemented, next.interfaces)) {
      changes.add('interface_added', null, name);
    }
  },

  upstream: (_, { kind, parent }) => (parent ? [{ kind, element: parent.name }] : []),
};

export const interfaceWalker: Walker<Interface> = {
  definition: (side, { name }) => ({
    properties: ownPropertyFacts(side, name, side.model.interfaces.get(name)!),
  }),

  compare(sides, _, before, after) {
    compareProperties(
      sides,
      { kind: 'interface', before, after, supertypes: [] },
      sides.before.model.interfaces.get(before.name)!,
      sides.after.model.interfaces.get(after.name)!,
    );
  },
};
