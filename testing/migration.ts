import { diffModels } from '@/core/diff';
import { emptyModel, labelList, planMigration, reverseMigration } from '@/core/plan';
import type { Release } from '@/core/plan';
import {
  decodeRecord,
  encodeProperties,
  isInternalName,
  labelsClause,
  layoutOf,
} from '@/core/targets';
import { propertiesClause, roleEdge, selectRecord } from '@/core/targets';
import { modelOf } from './schema';

const asModel = (input) => (input?.objectTypes ? input : input ? modelOf(input) : emptyModel());

/** From schemas or models. `undefined` stands before the first version. */
export function releaseOf(from, to, version = from ? '2.0.0' : '1.0.0'): Release {
  const [before, after] = [asModel(from), asModel(to)];
  const diff = diffModels(before, after);
  return { before, after, migration: planMigration({ before, after, diff, version }) };
}

export function rollbackOf({ before, after, migration }: Release, version = '3.0.0'): Release {
  return { before: after, after: before, migration: reverseMigration(migration, version) };
}

/**
 * Records by id, each `{ $: type, property: value, role: ['player id'] }`, players before links.
 * `readRecords` gives the same form back.
 */
export async function writeRecords(session, model, records) {
  for (const [id, { $, ...members }] of Object.entries(records)) {
    const type = layoutOf(model).types.get($);
    const values = Object.entries(members).filter(([name]) => type.properties.has(name));
    const row = encodeProperties(type, values).set('_id', id);
    if (type.entity === 'edge') {
      const [[source], [target]] = [members[type.sourceRole], members[type.targetRole]];
      await session.write(
        `MATCH (a {_id: $source}) WITH a MATCH (b {_id: $target})
         CREATE (a)-[${labelsClause(type)} ${propertiesClause(type, '$row')}]->(b)`,
        { source, target, row },
      );
      continue;
    }
    await session.write(`CREATE (${labelsClause(type)} ${propertiesClause(type, '$row')})`, {
      row,
    });
    for (const role of type.type.roles?.keys() ?? []) {
      for (const player of members[role] ?? []) {
        await session.write(
          `MATCH (a {_id: $id}) WITH a MATCH (b {_id: $player}) CREATE (a)-[${labelList([roleEdge(role)])}]->(b)`,
          { id, player },
        );
      }
    }
  }
}

/** Fails on anything outside the archive that the model has no place for. */
export async function readRecords(session, model) {
  const layout = layoutOf(model);
  const types = [...layout.types.values()];
  const records = {};
  const isKept = (name) => /^_(archived_|id$|Migration$|Waiver$)/.test(name);
  const add = (selected) => {
    const record = decodeRecord(layout, selected);
    if (!record) throw new Error(`Nothing is stored as ${selected[0]}.`);
    const { id, type, properties } = record;
    const keys = [...type.properties.values()].map(({ key }) => key);
    const stray = Object.keys(selected[1]).filter((key) => !keys.includes(key) && !isKept(key));
    const labelled =
      String(selected[0].toSorted()) === String((type.labels ?? [type.label]).toSorted());
    if (stray.length > 0 || !labelled || id in records)
      throw new Error(`${id} is ${JSON.stringify(selected)}`);
    const stored = encodeProperties(type, properties);
    for (const [key, value] of stored) {
      const [found, wanted] = [[selected[1][key]].flat()[0], [value].flat()[0]];
      const alike = typeof found === typeof (wanted.value ?? wanted) || typeof found === 'bigint';
      if (!alike || Array.isArray(value) !== Array.isArray(selected[1][key]))
        throw new Error(`${id}.${key} has the wrong type`);
    }
    records[id] = { $: type.name, ...Object.fromEntries(properties) };
    return type;
  };
  for (const { record } of await session.read(
    `MATCH (n) RETURN ${selectRecord('n', 'node', types)} AS record`,
  )) {
    if (!record[0].some(isKept)) add(record);
  }
  const edges = await session.read(
    `MATCH (a)-[n]->(b) RETURN ${selectRecord('n', 'edge', types)} AS record, a._id AS source, b._id AS target ORDER BY target`,
  );
  for (const { record, source, target } of edges) {
    const [label] = record[0];
    if (isInternalName(label) && isKept(label)) continue;
    if (label.startsWith('ROLE_')) (records[source][label.slice(5)] ??= []).push(target);
    else {
      const { sourceRole, targetRole } = add(record);
      Object.assign(records[record[1]._id], { [sourceRole]: [source], [targetRole]: [target] });
    }
  }
  return records;
}
