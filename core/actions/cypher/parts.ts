/** The parts of a write. Each is fixed by the schema, and takes its rows from the changes. */
import { isA } from '@/core/model';
import { encodeValue, ID_KEY, labelsClause, POSITION_KEY, propertiesClause } from '@/core/targets';
import { encodeProperties, propertyOf, quoteName, roleEdge } from '@/core/targets';
import type { CypherParameter, EdgeLayout, Layout, NodeLayout } from '@/core/targets';
import type { StoredProperty, TypeLayout } from '@/core/targets';
import { changedProperties, playersOnlyIn } from '../changes';
import type { Change, Instance } from '../changes';
import { rolesOf } from '../roles';
import { findNode, ID, idLabels } from './find';

/** Deleting comes first, so that a unique value is free again before it is taken. */
export const PHASES = ['unlink', 'delete', 'update', 'create', 'link'] as const;

export interface Part {
  phase: (typeof PHASES)[number];
  summary: string;
  /** They run once for each `row`. */
  clauses: string[];
  rows(change: Change): CypherParameter[];
}

/** Keys of a row that no property can have. */
const [SOURCE, TARGET] = ['_source', '_target'];

function findPlayer(
  layout: Layout,
  link: TypeLayout,
  role: string,
  end: typeof SOURCE,
  carried: string[],
): string[] {
  const { players } = rolesOf(link).find(({ name }) => name === role)!;
  const labels = idLabels(
    layout,
    players.map(({ name }) => name),
  );
  return findNode(end === SOURCE ? 'a' : 'b', labels, `row.${end}`, carried);
}

function findInstance(layout: Layout, type: TypeLayout): string[] {
  if (type.entity === 'node') return findNode('n', type.labels.slice(-1), `row.${ID}`, ['row']);
  return [
    ...findPlayer(layout, type, type.sourceRole, SOURCE, ['row']),
    `MATCH (a)-[n:${quoteName(type.label)}]->() WITH row, n WHERE n.${ID} = row.${ID}`,
  ];
}

function rowOf(
  layout: Layout,
  instance: Instance,
  values: Iterable<[string, CypherParameter]> = [],
): CypherParameter {
  const type = layout.types.get(instance.type)!;
  const row = new Map([[ID_KEY, instance.id], ...values]);
  if (type.entity === 'node') return row;
  const playerOf = (wanted: string): string | undefined =>
    instance.players.find(({ role }) => role === wanted)?.id;
  return row.set(SOURCE, playerOf(type.sourceRole)).set(TARGET, playerOf(type.targetRole));
}

/** A node's label stands for its subtypes too; an edge's type does not. */
function covers(layout: Layout, type: TypeLayout, instance: Instance): boolean {
  const own = layout.types.get(instance.type)!;
  return (
    own === type || (own.entity === 'node' && type.entity === 'node' && isA(own.type, type.name))
  );
}

/** One part serves all nodes under a root type. */
export function deletePart(layout: Layout, own: TypeLayout): Part {
  const type = own.entity === 'node' ? layout.byLabel.get(own.labels.at(-1)!)! : own;
  return {
    phase: type.entity === 'edge' ? 'unlink' : 'delete',
    summary: `Delete ${type.name}`,
    clauses: [...findInstance(layout, type), `${type.entity === 'edge' ? '' : 'DETACH '}DELETE n`],
    rows: ({ before, after }) =>
      !after && covers(layout, type, before) ? [rowOf(layout, before)] : [],
  };
}

export function updatePart(layout: Layout, type: TypeLayout, properties: StoredProperty[]): Part {
  const settings = properties.map((one) => `${propertyOf('n', one)} = ${propertyOf('row', one)}`);
  return {
    phase: 'update',
    summary: `Update ${type.name}`,
    clauses: [...findInstance(layout, type), `SET ${settings.join(', ')}`],
    rows(change) {
      const { before, after } = change;
      if (!before || !after || !covers(layout, type, after)) return [];
      const changed = changedProperties(change);
      if (!properties.some(({ name }) => changed.includes(name))) return [];
      const own = layout.types.get(after.type)!.properties;
      const values = properties.map(({ name, key }): [string, CypherParameter] => {
        const property = own.get(name);
        return [key, property && encodeValue(property, after.properties.get(name))];
      });
      return [rowOf(layout, after, values)];
    },
  };
}

function edgeClauses(layout: Layout, type: EdgeLayout, content: string): string[] {
  return [
    ...findPlayer(layout, type, type.sourceRole, SOURCE, ['row']),
    ...findPlayer(layout, type, type.targetRole, TARGET, ['row', 'a']),
    `CREATE (a)-[${content}]->(b)`,
  ];
}

export function createPart(layout: Layout, type: TypeLayout): Part {
  const content = `${labelsClause(type)} ${propertiesClause(type, 'row')}`;
  return {
    phase: type.entity === 'edge' ? 'link' : 'create',
    summary: `Create ${type.name}`,
    clauses: type.entity === 'edge' ? edgeClauses(layout, type, content) : [`CREATE (${content})`],
    rows: ({ before, after }) =>
      !before && after.type === type.name
        ? [rowOf(layout, after, encodeProperties(type, after.properties))]
        : [],
  };
}

export function playerPart(layout: Layout, link: NodeLayout, role: string): Part {
  const isOrdered = rolesOf(link).some(({ name, ordered }) => name === role && ordered);
  const position = isOrdered ? ` {${quoteName(POSITION_KEY)}: row.position}` : '';
  return {
    phase: 'link',
    summary: `Give ${link.name} its ${role}`,
    clauses: [
      ...findInstance(layout, link),
      ...findPlayer(layout, link, role, TARGET, ['row', 'n']),
      `CREATE (n)-[:${quoteName(roleEdge(role))}${position}]->(b)`,
    ],
    rows: ({ before, after }) =>
      after?.type === link.name
        ? playersOnlyIn(after, before)
            .filter((player) => player.role === role)
            .map(({ id, position: at }) => ({ [ID_KEY]: after.id, [TARGET]: id, position: at }))
        : [],
  };
}
