import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { falkorStore } from '@/server/stores';
import { eom, tempFolder } from '@/testing/cli';
import { sharedFalkor, uniqueName } from '@/testing/falkordb';
import { readRecords } from '@/testing/migration';
import { modelOf } from '@/testing/schema';

const OLD = `
object_type: shop-item
primary_key: code
properties: { code: integer, name: { type: string, required: true }, price: double, tags: { type: string, many: true } }
---
link_type: replaces
from: shop-item
to: shop-item
`;
const NEW = OLD.replace('name: {', 'title: { renamed_from: name,');

const folder = tempFolder({
  'old.yaml': OLD,
  'new.yaml': NEW,
  'wrong.yaml': NEW.replace('from: name', 'from: nam'),
});
const compile = (file, ...options) =>
  eom(['compile', `${folder}/${file}`, '--json', '--target', ...options]);

test('its FalkorDB scripts create the schema, load files and migrate what was loaded', async () => {
  const { connection } = await sharedFalkor();
  const space = uniqueName();
  const graph = `eom_${space}_data`;
  const [, imports] = await connection.command(['GRAPH.CONFIG', 'GET', 'IMPORT_FOLDER']);
  mkdirSync(imports, { recursive: true });
  writeFileSync(
    `${imports}shop-item.csv`,
    'code,name,price,tags\n1,Tea,16777217.25,a|b\n9007199254740993,Pot,,\n',
  );
  writeFileSync(`${imports}replaces.csv`, 'source,target\n1,9007199254740993\n');
  const store = falkorStore(connection, graph);
  const run = async (...args) => {
    for (const text of (await compile(...args, '--space', space)).json.statements) {
      await (text.startsWith('GRAPH.')
        ? connection.command(text.split(' '))
        : connection.write(graph, text));
    }
  };

  await run('old.yaml', 'falkordb', '--load-csv');
  expect(await store.drift(modelOf(OLD))).toEqual([]);
  await run('new.yaml', 'falkordb', '--from', `${folder}/old.yaml`);
  expect(await store.drift(modelOf(NEW))).toEqual([]);
  expect(Object.values(await readRecords(connection.session(graph), modelOf(NEW)))).toEqual([
    { $: 'shop-item', code: '1', title: 'Tea', price: '16777217.25', tags: ['a', 'b'] },
    { $: 'shop-item', code: '9007199254740993', title: 'Pot' },
    { $: 'replaces', source: [expect.any(String)], target: [expect.any(String)] },
  ]);
});

test.each([
  ['neo4j', /CREATE CONSTRAINT .* IS UNIQUE/],
  ['typedb', /entity shop-item/],
  ['elasticsearch', /PUT \/eom_default_shop.item_v1/],
])('prints the script for %s', async (target, statement) => {
  expect((await compile('old.yaml', target)).json.statements.join('\n')).toMatch(statement);
});

test('has nothing to do for no change, and refuses a wrong rename or target', async () => {
  const from = ['--from', `${folder}/old.yaml`];
  expect((await compile('old.yaml', 'neo4j', ...from)).json.statements).toEqual([]);
  expect((await compile('wrong.yaml', 'neo4j', ...from)).exitCode).toBe(1);
  expect((await compile('old.yaml', 'typedb', '--load-csv')).exitCode).toBe(2);
});
