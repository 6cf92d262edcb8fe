/** Elements that no file declares yet. */
import { EXACTLY_ONE, NO_RANGE, OPTIONAL, SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type {
  Definition,
  LinkType,
  Literal,
  Metadata,
  ObjectType,
  Property,
  Ref,
  Role,
} from '@/core/model';

export type LinkShape = `${'one' | 'many'}_to_${'one' | 'many'}`;

export function refTo(name: string): Ref {
  return { name, range: NO_RANGE };
}

export function literalOf(text: string): Literal {
  return { text, range: NO_RANGE };
}

export function newDefinition(name: string, metadata: Metadata = {}): Definition {
  return { name, nameRange: NO_RANGE, range: NO_RANGE, metadata };
}

export function newProperty(name: string, type: string, metadata?: Metadata): Property {
  return { ...newDefinition(name, metadata), shared: false, type: refTo(type), constraints: {} };
}

export function newObjectType(name: string, metadata?: Metadata): ObjectType {
  return {
    ...newDefinition(name, metadata),
    kind: 'objectType',
    abstract: false,
    interfaces: [],
    primaryKey: [],
    properties: [],
  };
}

export function newLinkType(
  name: string,
  from: string[],
  to: string[],
  shape: LinkShape,
  metadata?: Metadata,
): LinkType {
  const end = (role: string, players: string[], isPlayedOnce: boolean): Role => ({
    ...newDefinition(role),
    cardinality: EXACTLY_ONE,
    players: players.map((player) => ({
      ...refTo(player),
      cardinality: isPlayedOnce ? OPTIONAL : undefined,
    })),
  });
  const roles = [
    end(SOURCE_ROLE, from, shape.endsWith('_one')),
    end(TARGET_ROLE, to, shape.startsWith('one_')),
  ];
  return { ...newObjectType(name, metadata), kind: 'linkType', roles };
}
