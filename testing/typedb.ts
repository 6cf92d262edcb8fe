/** The records of testing/migration.ts, in TypeDB. It has no place for their ids, so they are compared by content. */
import { allTypes } from '@/core/model';
import { sideOf } from '@/core/targets/typedb';
import { printLiteral } from '@/core/typeql';
import { Facts } from '@/server/stores/typedb/facts';

export function insertQuery(model, records) {
  const { labels } = sideOf(model);
  const statements = Object.entries(records).map(([id, { $, ...members }]) => {
    const { properties } = model.objectTypes.get($) ?? model.linkTypes.get($);
    const parts = Object.entries(members).flatMap(([name, values]) =>
      [values]
        .flat()
        .map((value) =>
          properties.has(name)
            ? `has ${labels.attribute($, name)} ${printLiteral(properties.get(name).domain.base, value)}`
            : `links (${labels.role(name)}: $${value})`,
        ),
    );
    return `${[`$${id} isa ${labels.type($)}`, ...parts].join(', ')};`;
  });
  return `insert ${statements.join('\n')}`;
}

/** Each record as text, with its players written out in place of their ids. */
export function contentsOf(records) {
  const content = (record) =>
    Object.entries(record)
      .map(([name, values]) => {
        const items = [values]
          .flat()
          .map((item) =>
            records[item] && Array.isArray(values) ? `(${content(records[item])})` : item,
          );
        return `${name}=${items.sort()}`;
      })
      .sort()
      .join(' ');
  return Object.values(records).map(content).sort();
}

export function readContents(client, model) {
  const { labels } = sideOf(model);
  return client.transaction('read', async (transaction) => {
    const records = {};
    for (const type of allTypes(model).filter(({ abstract }) => !abstract)) {
      const label = labels.type(type.name);
      for (const iid of await new Facts(transaction).instances(label))
        records[iid] = { $: type.name };
      const add = async (name, pattern, read) => {
        for (const { x, y } of await transaction.run(`match $x isa! ${label}, ${pattern};`)) {
          (records[x.iid][name] ??= []).push(read(y));
        }
      };
      if (type.properties.size > 0) {
        const names = new Map(
          [...type.properties.keys()].map((name) => [labels.attribute(type.name, name), name]),
        );
        for (const { x, y } of await transaction.run(`match $x isa! ${label}, has $y;`)) {
          const value =
            y.valueType === 'decimal' ? y.value.replace(/(\.0)?dec$/, '') : String(y.value);
          (records[x.iid][names.get(y.type.label)] ??= []).push(value);
        }
      }
      for (const role of type.roles?.values() ?? []) {
        if (role.players.length > 0)
          await add(role.name, `links (${labels.role(role.name)}: $y)`, ({ iid }) => iid);
      }
    }
    return contentsOf(records);
  });
}
