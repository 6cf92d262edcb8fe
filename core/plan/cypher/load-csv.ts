/** `LOAD CSV` statements, for filling a store without the studio. One file holds one type. */
import { isMany, isRequired } from '@/core/model';
import type { EffectiveRole, Model } from '@/core/model';
import { decimalAsDouble, ID_KEY, identifiersOf, labelsClause, layoutOf } from '@/core/targets';
import { asStored, quoteName, quoteText, roleEdge } from '@/core/targets';
import type {
  CypherDialect,
  Layout,
  Script,
  Statement,
  StoredProperty,
  TypeLayout,
} from '@/core/targets';
import { rolesOf } from '../pairing';
import { key, labelList } from './selection';

const SEPARATOR = '|';

type Kind = CypherDialect['kind'];

function parsed({ base, identifying }: StoredProperty, text: string, kind: Kind): string {
  if (base === 'boolean') return `toBoolean(${text})`;
  if (base === 'double') return kind === 'falkordb' ? decimalAsDouble(text) : `toFloat(${text})`;
  if (base !== 'integer') return text;
  const isSafe = `abs(toInteger(${text})) <= ${Number.MAX_SAFE_INTEGER}`;
  return identifying
    ? `CASE WHEN ${isSafe} THEN toInteger(${text}) ELSE ${text} END`
    : `toInteger(${text})`;
}

function valueOf(property: StoredProperty, kind: Kind): string {
  const cell = key(property.name, 'row');
  const stored = (text: string): string => {
    const value = parsed(property, text, kind);
    return kind === 'falkordb' ? asStored(property, value) : value;
  };
  return property.many
    ? `[item IN split(${cell}, '${SEPARATOR}') | ${stored('item')}]`
    : stored(cell);
}

/** Binds `variable` to the player whose identifier is in the role's column. */
function findPlayer(
  layout: Layout,
  role: EffectiveRole,
  variable: string,
  kind: Kind,
): string | undefined {
  const [declared, ...others] = role.players.map(({ name }) => layout.types.get(name));
  if (declared?.entity !== 'node' || others.length > 0 || isMany(role)) return undefined;
  const single = identifiersOf(declared).find((names) => names.length === 1)?.[0];
  const by = single === undefined ? undefined : declared.properties.get(single);
  if (!by || by.many) return undefined;
  const value = parsed(by, key(role.name, 'row'), kind);
  return `MATCH (${variable}${labelList([declared.label])} {${quoteName(by.key)}: ${value}})`;
}

function clausesOf(layout: Layout, type: TypeLayout, kind: Kind): string[] | undefined {
  const roles = [...rolesOf(type).values()];
  const player = (name: string): string => `p${roles.findIndex((role) => role.name === name)}`;
  const matches = roles.flatMap((role) => findPlayer(layout, role, player(role.name), kind) ?? []);
  if (matches.length < roles.length) return undefined;

  const identifier = identifiersOf(type).find((names) =>
    names.every((name) => isRequired(type.properties.get(name)!.property)),
  );
  const properties = [...type.properties.values()];
  // FalkorDB wants every required property as it creates a record.
  const inPattern = properties.filter(
    ({ name, property }) =>
      (kind === 'falkordb' && isRequired(property)) || identifier?.includes(name),
  );
  const entries = inPattern.map(
    (property) => `${quoteName(property.key)}: ${valueOf(property, kind)}`,
  );
  const record = `n${labelsClause(type)}${entries.length > 0 ? ` {${entries.join(', ')}}` : ''}`;
  const pattern =
    type.entity === 'node'
      ? `(${record})`
      : `(${player(type.sourceRole)})-[${record}]->(${player(type.targetRole)})`;
  const assignments = [
    `${key(ID_KEY)} = coalesce(${key(ID_KEY)}, randomUUID())`,
    ...properties
      .filter((property) => !inPattern.includes(property))
      .map((property) => `${key(property.key)} = ${valueOf(property, kind)}`),
  ];
  const joins =
    type.entity === 'node'
      ? roles.map(({ name }) => `MERGE (n)-[${labelList([roleEdge(name)])}]->(${player(name)})`)
      : [];
  return [
    ...matches,
    `${identifier || type.entity === 'edge' ? 'MERGE' : 'CREATE'} ${pattern}`,
    `SET ${assignments.join(', ')}`,
    ...joins,
  ];
}

/** Reads `<folder><type>.csv`, whose columns are named as properties and roles are. */
export function loadCsvScript(model: Model, kind: Kind, folder: string): Script {
  const layout = layoutOf(model);
  const statements: Statement[] = [];
  const notes = [
    `Each file has a header of property and role names. A role's column holds its player's key, and ${SEPARATOR} separates the items of a list.`,
  ];
  const isPlayer = (type: TypeLayout): boolean => type.entity === 'node';
  const links = [...model.linkTypes.keys()].map((name) => layout.types.get(name)!);
  const objects = [...model.objectTypes.keys()].map((name) => layout.types.get(name)!);
  for (const type of [
    ...objects,
    ...links.filter(isPlayer),
    ...links.filter((link) => !isPlayer(link)),
  ]) {
    if (type.type.abstract) continue;
    const clauses = clausesOf(layout, type, kind);
    const source = `LOAD CSV WITH HEADERS FROM ${quoteText(`${folder}${type.name}.csv`)} AS row`;
    if (clauses)
      statements.push({
        text: [source, ...clauses].join('\n'),
        path: type.name,
        summary: `Load ${type.name}`,
      });
    else
      notes.push(
        `${type.name} has no statement: each role needs one player, of one type that a single property identifies. \`eom load\` has no such limit.`,
      );
  }
  return { statements, notes };
}
