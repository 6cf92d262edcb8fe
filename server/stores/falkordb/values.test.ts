import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { canonicalValue } from '@/core/model';
import {
  decimalAsDouble,
  decodeRecord,
  derivedFunctionsOf,
  encodeProperties,
} from '@/core/targets';
import { labelsClause, layoutOf, selectDerived, selectRecord, storageFault } from '@/core/targets';
import { sharedFalkor, uniqueName } from '@/testing/falkordb';
import { modelOf } from '@/testing/schema';

const model = modelOf(`
object_type: odd-thing
properties:
  code: { type: string, unique: true }
  serial: { type: integer, unique: true }
  first-name: string
  first_name: string
  名前: string
  __proto__: string
  _id: integer
  ratio: double
  ratios: { type: double, many: true }
  price: decimal
  open: boolean
  at: datetime_tz
  extra: json
  place: geo_point
  shout: { type: string, derived: { from: [first-name], javascript: "first_name.toUpperCase()" } }
`);
const layout = layoutOf(model);
const type = layout.types.get('odd-thing');

async function roundTrip(records, graph = uniqueName()) {
  const { connection } = await sharedFalkor();
  const { rows } = await connection.write(
    graph,
    `UNWIND $rows AS row CREATE (n${labelsClause(type)}) SET n = row
     RETURN ${selectRecord('n', 'node', [type])} AS record`,
    { rows: records.map((record) => encodeProperties(type, record)) },
  );
  return rows.map(({ record }) => decodeRecord(layout, record).properties);
}

describe('values in FalkorDB', () => {
  it('come back exactly, under any name', async () => {
    const record = new Map([
      ['first-name', 'a "b" \\ `c`\n\t\' 😀 $x'],
      ['first_name', ''],
      ['名前', '山田'],
      ['__proto__', '007'],
      ['_id', '-9223372036854775808'],
      ['ratio', '0.30000000000000004'],
      ['ratios', ['2', '1.7976931348623157e+308', '5e-324', '-1e+21']],
      ['price', '12345678901234567890.000000000000000001'],
      ['open', 'false'],
      ['at', '2026-03-29T01:30:00.123456789 Europe/London'],
      ['extra', '{"n": 9007199254740993}'],
      ['place', '51.123456789012,-0.1'],
    ]);
    expect(await roundTrip([record])).toEqual([record]);
  });

  it('keep every bit of a double', async () => {
    const doubles = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 2000);
    const records = doubles.map((x) => new Map([['ratio', canonicalValue('double', `${x}`)]]));
    expect(await roundTrip(records)).toEqual(records);
  });

  it('are told apart by a unique constraint wherever they may be stored', async () => {
    const { connection } = await sharedFalkor();
    const graph = uniqueName();
    for (const key of ['code', 'serial']) {
      await connection.write(graph, `CREATE INDEX FOR (n:\`${type.label}\`) ON (n.${key})`);
      const rule = ['UNIQUE', 'NODE', type.label, 'PROPERTIES', '1', key];
      await connection.command(['GRAPH.CONSTRAINT', 'CREATE', graph, ...rule]);
    }
    const ascii = Array.from({ length: 170 }, (_, code) => String.fromCharCode(code));
    const codes = [
      ...ascii.flatMap((c) => [c, `${c}x`, `x${c}`, `x${c}y`, `\\${c}`]),
      'é'.repeat(2000),
    ];
    const storable = [...new Set(codes)].filter(
      (c) => !storageFault(type.properties.get('code'), c),
    );
    const records = storable.map(
      (code, at) =>
        new Map([
          ['code', code],
          ['serial', String(2n ** 60n + BigInt(at))],
        ]),
    );
    expect(await roundTrip(records, graph)).toEqual(records);
    const { rows } = await connection.read(
      graph,
      `UNWIND $codes AS code MATCH (n:\`${type.label}\` {code: code}) RETURN n.code AS code`,
      { codes: storable },
    );
    expect(rows.map(({ code }) => code)).toEqual(storable);
  });

  it('sort by number when they are decimals', async () => {
    const { connection } = await sharedFalkor();
    const query = `UNWIND ['-0.5', '16777217', '1234567.891', null] AS d RETURN ${decimalAsDouble('d')} AS x`;
    const { rows } = await connection.read(uniqueName(), query);
    expect(rows.map(({ x }) => x)).toEqual([-0.5, 16777217, 1234567.891, null]);
  });

  it('are derived by a registered function', async () => {
    const { connection } = await sharedFalkor();
    const [{ library, code }] = derivedFunctionsOf(model);
    await connection.command(['GRAPH.UDF', 'LOAD', 'REPLACE', library, code]);
    const shout = selectDerived('n', type, type.type.properties.get('shout').declaration.derived);
    const query = `UNWIND [{\`first$name\`: 'ana'}, {}] AS n RETURN ${shout} AS shout`;
    const { rows } = await connection.read(uniqueName(), query);
    expect(rows).toEqual([{ shout: 'ANA' }, { shout: null }]);
  });
});
