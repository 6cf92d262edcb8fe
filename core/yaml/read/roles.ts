import { EXACTLY_ONE, OPTIONAL, SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type { Player, Role } from '@/core/model';
import { LINK_CARDINALITIES, PLAYER, ROLE } from '../keys/types';
import type { LINK_TYPE } from '../keys/types';
import type { YamlEntry } from '../tree/nodes';
import { readCardinality, readMultiplicity } from './cardinality';
import { readDefinition, readMetadata } from './metadata';
import { isStated } from './reader';
import type { FieldsOf, Reader } from './reader';

type LinkFields = FieldsOf<typeof LINK_TYPE>;

function readPlayers(reader: Reader, entry: YamlEntry | undefined): Player[] {
  if (entry?.value.kind !== 'map') return reader.refs(entry);
  return reader.named(entry, 'players').map((player) => {
    const fields = reader.fields(player, PLAYER);
    const metadata = readMetadata(reader, fields);
    return {
      name: player.key.text,
      range: reader.innerRange(player.key),
      cardinality: readCardinality(reader, fields.cardinality),
      metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    };
  });
}

function readRole(reader: Reader, entry: YamlEntry, end?: string): Role {
  const { key, value } = entry;
  const fields = value.kind === 'map' ? reader.fieldsOfMap(value, ROLE) : { players: entry };
  const ordered = reader.flag(fields.ordered);
  const definition = readDefinition(reader, key, reader.entryRange(entry), fields);
  const isExactlyOne = end && !ordered && !isStated(fields.required);
  return {
    name: end ?? definition.name,
    nameRange: definition.nameRange,
    range: definition.range,
    metadata: definition.metadata,
    renamedFrom: definition.renamedFrom,
    players: readPlayers(reader, fields.players),
    cardinality:
      readMultiplicity(reader, fields, ordered) ?? (isExactlyOne ? EXACTLY_ONE : undefined),
    ordered,
    distinct: reader.flag(fields.distinct),
    abstract: reader.flag(fields.abstract),
    specialises: reader.ref(fields.specialises),
  };
}

function readEnds(reader: Reader, { from, to, cardinality }: LinkFields): Role[] {
  const source = isStated(from) ? readRole(reader, from, SOURCE_ROLE) : undefined;
  const target = isStated(to) ? readRole(reader, to, TARGET_ROLE) : undefined;
  if (!source && !target) {
    if (isStated(cardinality)) {
      const message =
        '`cardinality` goes with `from` and `to`. With `roles`, give it on a role or a player.';
      reader.error('conflicting-keys', message, cardinality.key);
    }
    return [];
  }
  // One `from` to many `to` leaves each `to` with one link at most, and the reverse.
  const shape = reader.choice(cardinality, LINK_CARDINALITIES);
  const limited = [shape?.endsWith('_one') && source, shape?.startsWith('one_') && target];
  for (const role of limited) {
    if (role) for (const player of role.players) player.cardinality ??= OPTIONAL;
  }
  return [source, target].filter((role) => role !== undefined);
}

export function readRoles(reader: Reader, fields: LinkFields): Role[] {
  const roles = readEnds(reader, fields);
  if (roles.length === 1 && fields.link_type) {
    const [has, lacks] = isStated(fields.from)
      ? (['from', 'to'] as const)
      : (['to', 'from'] as const);
    reader.error(
      'missing-key',
      `A link type with \`${has}\` needs \`${lacks}\` too.`,
      fields[has]!.key,
    );
  }
  const ends = new Map(roles.map((role) => [role.name, role]));
  for (const entry of reader.named(fields.roles, 'roles and players, such as `buyer: customer`')) {
    const end =
      ends.has(entry.key.text) && (entry.key.text === SOURCE_ROLE ? fields.from : fields.to);
    if (end) reader.duplicate(entry.key, end.key);
    else roles.push(readRole(reader, entry));
  }
  return roles;
}
