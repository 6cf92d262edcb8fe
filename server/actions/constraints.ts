/** What the schema says against a set of changes. The caller holds the graph's write lock. */
import { beyondBound, boundsOf, changedProperties, describeBound, ID } from '@/core/actions';
import { itemsOf, shiftsUnder, subjectOf, valueProblems } from '@/core/actions';
import type { Change, Instance, Problem } from '@/core/actions';
import { isA } from '@/core/model';
import { encodeItem, identifierOwner, identifiersOf, layoutOf } from '@/core/targets';
import { propertyOf, quoteName } from '@/core/targets';
import type { Layout, TypeLayout } from '@/core/targets';
import type { DataGraph } from '@/server/graphs';

/** Properties that identify the instances of `owner`. */
interface Identifier {
  owner: TypeLayout;
  names: string[];
}

async function boundProblems(
  { connection, graph }: DataGraph,
  layout: Layout,
  changes: Change[],
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const bound of boundsOf(layout)) {
    const { min, max } = bound.cardinality;
    const shifts = shiftsUnder(layout, bound, changes);
    const rows = shifts.flatMap(({ id, by, isNew }) => (isNew ? [] : { id, by }));
    const storedOneBreaks = async (): Promise<boolean> => {
      const cypher = ['UNWIND $rows AS row', ...beyondBound(layout, bound), 'RETURN 1 LIMIT 1'];
      return (await connection.read(graph, cypher.join('\n'), { rows })).rows.length > 0;
    };
    const newOneBreaks = shifts.some(({ by, isNew }) => isNew && (by < min || by > (max ?? by)));
    if (newOneBreaks || (rows.length > 0 && (await storedOneBreaks()))) {
      problems.push({ path: `${bound.link}.${bound.role}`, message: describeBound(bound) });
    }
  }
  return problems;
}

async function isStored(
  { connection, graph }: DataGraph,
  { owner, names }: Identifier,
  instance: Instance,
  except: string[],
): Promise<boolean> {
  const properties = names.map((name) => owner.properties.get(name)!);
  const values = properties.map((property) =>
    itemsOf(instance.properties.get(property.name)).map((item) => encodeItem(property, item)),
  );
  if (values.some((items) => items.length === 0)) return false;
  const conditions = properties.map((property, at) =>
    property.many
      ? `any(item IN ${propertyOf('n', property)} WHERE item IN $values[${at}])`
      : `${propertyOf('n', property)} = $values[${at}][0]`,
  );
  const label = quoteName(owner.label);
  const pattern = owner.entity === 'node' ? `(n:${label})` : `()-[n:${label}]->()`;
  const cypher = `MATCH ${pattern} WHERE ${conditions.join(' AND ')} WITH n WHERE NOT n.${ID} IN $except RETURN 1 LIMIT 1`;
  return (await connection.read(graph, cypher, { values, except })).rows.length > 0;
}

function shareValues(names: string[], one: Instance, other: Instance): boolean {
  return names.every((name) => {
    const items = itemsOf(one.properties.get(name));
    return itemsOf(other.properties.get(name)).some((item) => items.includes(item));
  });
}

/** The store does not enforce every identifier, nor say which one was broken. */
async function duplicateProblem(
  data: DataGraph,
  layout: Layout,
  changes: Change[],
): Promise<Problem[]> {
  const touched = changes.map((change) => subjectOf(change).id);
  for (const change of changes) {
    const { after } = change;
    if (!after) continue;
    const type = layout.types.get(after.type)!;
    const changed = changedProperties(change);
    for (const names of identifiersOf(type)) {
      if (!names.some((name) => changed.includes(name))) continue;
      const owner = identifierOwner(layout, type, names);
      const isRival = ({ after: other }: Change): boolean =>
        other !== undefined &&
        other !== after &&
        isA(layout.types.get(other.type)!.type, owner.name) &&
        shareValues(names, after, other);
      if (changes.some(isRival) || (await isStored(data, { owner, names }, after, touched))) {
        const message = `Another \`${owner.name}\` already has this \`${names.join('` and `')}\`.`;
        return [{ path: `${after.type}.${names[0]}`, message }];
      }
    }
  }
  return [];
}

export async function constraintProblems(data: DataGraph, changes: Change[]): Promise<Problem[]> {
  const layout = layoutOf(data.snapshot.model);
  const problems = changes.flatMap((change) => valueProblems(layout, change));
  // The store must not be asked about values that it cannot hold.
  if (problems.length > 0) return problems;
  const found = await Promise.all([
    duplicateProblem(data, layout, changes),
    boundProblems(data, layout, changes),
  ]);
  return found.flat();
}
