import path from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '@/testing/cli';
import { csvSplitter } from './csv-records';
import { jsonDialect } from './json';
import { cellText } from './rows';
import { openTable } from './table';

async function rowsOf(content, { name = 'file', xsd, ...options } = {}) {
  const file = { path: path.join(tempFolder({ file: content }), 'file'), name, xsd };
  const table = await openTable(file, options, { type: 'person', names: ['name', 'city'] });
  const all = [];
  for await (const { rows } of table.rows()) all.push(...rows);
  return all;
}

const plain = (rows) =>
  rows.map(({ cells, fault, line }) =>
    fault ? line : Object.fromEntries([...cells].map(([name, cell]) => [name, cellText(cell)])),
  );
const read = async (...given) => plain(await rowsOf(...given));

const CSV = 'name,city\nZoë,"Köln, €"\nAl,\n';
const ROWS = [{ name: 'Zoë', city: 'Köln, €' }, { name: 'Al' }];

describe('the same rows', () => {
  it.each([
    ['clean', CSV],
    ['with a mark', `\uFEFF${CSV}`],
    ['in UTF-16', Buffer.from(CSV, 'utf16le').swap16()],
    ['in Windows-1252', Buffer.from(CSV.replace('€', '\x80'), 'latin1')],
    ['packed', gzipSync(CSV)],
    ['with old line ends', CSV.replaceAll('\n', '\r')],
    ['under a title', `People, 2026\n,\n${CSV},\n`],
    ['with padded semicolons', 'sep=;\n name ; city ;\r\n Zoë ; "Köln, €" ;\r\nAl;;\r\n'],
    ['with tabs', 'name\tcity\nZoë\tKöln, €\nAl\t'],
    ['with carets', 'name^city\nZoë^Köln, €\nAl^'],
    ['as JSON', JSON.stringify(ROWS, null, 2)],
    ['as wrapped JSON', JSON.stringify({ count: 2, data: { items: ROWS } })],
    ['as JSON Lines', ROWS.map((row) => JSON.stringify(row)).join('\r\n\r\n')],
    [
      'as XML',
      '<a:all xmlns:a="a"><a:row><name>Zoë</name><city><![CDATA[Köln, €]]></city></a:row><a:row><name>Al</name><city/></a:row></a:all>',
    ],
  ])('%s', async (_, content) => {
    expect(await read(content)).toEqual(ROWS);
  });
});

it.each([
  ['', 'empty'],
  [gzipSync(CSV).subarray(0, 25), 'cut short'],
  [Buffer.from('name\n\xC8\xE2\xE0\xED\n', 'latin1'), '--encoding'],
  ['PK\x03\x04rest', 'CSV'],
  ['[{"name":"a"},\n{"name":', 'line 2'],
  ['{"a":[{"x":1}],"b":[{"x":1}]}', '--element'],
  ['<a><person x="1"/>\n<b></a>', 'line 2'],
  ['<!DOCTYPE a [<!ENTITY e SYSTEM "absent.txt">]><a><person x="&e;"/></a>', 'entities'],
])('refuses %j', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

it('loses only the line that is broken', async () => {
  const csv = 'name,city\n"a\nb",x\n"open,y\nc,"z"\nshort\nd,e,f\n';
  expect(await read(csv)).toEqual([{ name: 'a\nb', city: 'x' }, 4, { name: 'c', city: 'z' }, 6, 7]);
  expect(await read('{"name":"a"}\n{"name":\n7\n{"__proto__":1}')).toEqual([
    { name: 'a' },
    2,
    3,
    { ['__proto__']: '1' },
  ]);
});

it('takes quotes between tabs as text, unless one is left open', async () => {
  expect(await read('name\tcity\n"Big" Al\tx\n"open\ty\n')).toEqual([
    { name: '"Big" Al', city: 'x' },
    3,
  ]);
});

it('rejects a total under the rows', async () => {
  expect(await read('name,city\nTotal,1\nAl,2\nTotal,3\n')).toEqual([
    { name: 'Total', city: '1' },
    { name: 'Al', city: '2' },
    4,
  ]);
});

it('reads the same wherever the text is cut into pieces', () => {
  const table = fc.array(
    fc.array(fc.string({ unit: fc.constantFrom(...'a ,"\n\\{[') }), { minLength: 2, maxLength: 2 }),
  );
  fc.assert(
    fc.property(table, fc.nat(), (rows, place) => {
      const halves = (text) => [
        text.slice(0, place % (text.length + 1)),
        text.slice(place % (text.length + 1)),
      ];
      const csv = rows
        .map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(','))
        .join('\n');
      const split = csvSplitter(',');
      expect(
        halves(csv)
          .flatMap((piece, at) => split(piece, at === 1))
          .map(({ fields }) => fields),
      ).toEqual(rows);

      const objects = rows.map(([a, b]) => ({ a: `a${a}`, b: `b${b}` }));
      const parser = jsonDialect('[', {}, new Set(), '').createParser();
      expect(
        plain([...halves(JSON.stringify(objects)).flatMap(parser.push), ...parser.end()]),
      ).toEqual(objects);
    }),
  );
});

it('takes types and lists from an XSD', async () => {
  const xsd = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
    <xs:element name="person"><xs:complexType>
      <xs:sequence><xs:element name="home" type="place"/></xs:sequence>
      <xs:attribute name="age" type="xs:int"/>
    </xs:complexType></xs:element>
    <xs:complexType name="place"><xs:sequence>
      <xs:element name="floor" type="xs:int" maxOccurs="unbounded"/>
      <xs:element name="zip" type="xs:string"/>
    </xs:sequence></xs:complexType></xs:schema>`;
  const xml =
    '<all>\n<person age="3"><home><floor>2</floor><zip>007</zip></home></person>\n<person age="old"/></all>';
  expect(await read(xml, { xsd })).toEqual([
    { '@age': '3', home: '{"floor":[2],"zip":"007"}', 'home.floor': '["2"]', 'home.zip': '007' },
    3,
  ]);
});
