import { describe, expect, test } from 'vitest';
import { diffModels } from '@/core/diff';
import { applyTextEdits, positionFinder } from '@/core/model';
import { withChanges } from '@/core/repository';
import { filesOf, modelOf } from '@/testing/schema';
import { declareRename, LanguageService } from '.';
import { offsetAt } from './text';

const SHOP = {
  'people.yaml': `object_type: party
primary_key: id
properties:
  id: string
  name: string # as written on the parcel
---
object_type: customer
description: Buys [things](http://example.com).
extends: party
---
consumer: billing
uses: [customer.name, order]
`,
  'orders.tql': `define
attribute total, value decimal @range(0dec..);
entity order, owns total;
relation purchase, relates buyer, relates item;
customer plays purchase:buyer;
order plays purchase:item;
fun totals($c: customer) -> { total }:
  match purchase (buyer: $c, item: $o); $o has total $t;
  return { $t };
`,
};

/** Opens the shop with one text replaced by another, whose `‸` is the cursor. */
function open(file, old, marked, given = SHOP) {
  expect(given[file]).toContain(old);
  const text = given[file].replace(old, () => marked);
  const files = filesOf({ ...given, [file]: text.replace('‸', '') });
  const service = new LanguageService();
  service.update(files);
  return { service, files, place: { file, ...positionFinder(text)(text.indexOf('‸')) } };
}

const at = (file, marked, given?) => open(file, marked.replace('‸', ''), marked, given);

function applied(files, edits) {
  const inOffsets = edits.map(({ range, text }) => {
    const old = files.find(({ path }) => path === range.file).text;
    const [start, end] = [
      offsetAt(old, range.line, range.column),
      offsetAt(old, range.endLine, range.endColumn),
    ];
    return { range: { file: range.file, start, end }, text };
  });
  return Object.fromEntries(applyTextEdits(files, inOffsets).map(({ path, text }) => [path, text]));
}

function renamed(file, marked, to, given = SHOP) {
  const { service, files, place } = at(file, marked, given);
  const result = service.rename(place, to, filesOf(SHOP));
  return result.refusal ?? applied(files, result.edits);
}

const kindsOfEdits = (after) =>
  diffModels(modelOf(SHOP), modelOf(after)).edits.map(({ kind }) => kind);

describe('completion', () => {
  test.each([
    ['people.yaml', 'extends: party', 'extends: ‸', 'order', 'purchase'],
    ['people.yaml', 'extends: party', 'ext‸', 'extends', 'description'],
    ['people.yaml', 'extends: party', 'sensitivity: c‸', 'confidential', 'true'],
    ['people.yaml', 'id: string', 'id: ‸', 'datetime', 'party'],
    ['people.yaml', 'id: string', 'id: { type: string, req‸ }', 'required', 'type'],
    ['people.yaml', 'id: string', 'id:\n    ‸', 'unique', 'extends'],
    ['people.yaml', 'primary_key: id', 'primary_key: [‸]', 'name', 'total'],
    ['people.yaml', 'customer.name', 'customer.‸', 'id', 'order'],
    ['people.yaml', 'consumer: billing', 'obj‸\n---\nconsumer: billing', 'object_type', 'extends'],
    ['orders.tql', 'owns total', 'owns ‸', 'total', 'order'],
    ['orders.tql', 'owns total', 'sub ‸', 'party', 'purchase'],
    ['orders.tql', 'owns total', '‸', 'plays', 'relates'],
    ['orders.tql', 'owns total', 'owns total @‸', 'card', 'owns'],
    ['orders.tql', 'purchase:item', '‸', 'purchase:item', 'total'],
    ['orders.tql', 'purchase:item', 'purchase:b‸', 'buyer', 'total'],
    ['orders.tql', 'value decimal', 'value ‸', 'datetime-tz', 'order'],
    ['orders.tql', '{ $t }', '{ $‸ }', 'o', 'total'],
    ['orders.tql', '{ $t };', '{ $t };\n‸', 'entity', 'match'],
    ['orders.tql', 'entity', '# @ste‸\nentity', 'steward', 'card'],
  ])('%s: %j as %j offers %s and not %s', (file, old, marked, offered, withheld) => {
    const { service, place } = open(file, old, marked);
    const labels = service.complete(place).items.map(({ label }) => label);
    expect(labels).toContain(offered);
    expect(labels).not.toContain(withheld);
  });

  test('a comment is left alone', () => {
    const { service, place } = at('people.yaml', 'the par‸cel');
    expect(service.complete(place).items).toEqual([]);
  });
});

describe('navigation', () => {
  test.each([
    ['orders.tql', 'cus‸tomer plays', 'people.yaml', 7],
    ['orders.tql', '(buy‸er: $c', 'orders.tql', 4],
    ['orders.tql', 'has to‸tal', 'orders.tql', 2],
    ['people.yaml', 'customer.na‸me', 'people.yaml', 5],
    ['people.yaml', ', order‸]', 'orders.tql', 3],
  ])('%s: %s is defined in %s on line %i', (from, marked, file, line) => {
    const { service, place } = at(from, marked);
    expect(service.definition(place)).toMatchObject({ file, line });
  });

  test('references cross files and languages', () => {
    const { service, place } = at('people.yaml', 'object_type: cu‸stomer');
    const places = service.references(place).map(({ file, line }) => `${file}:${line}`);
    expect(places.sort()).toEqual([
      'orders.tql:5',
      'orders.tql:7',
      'people.yaml:12',
      'people.yaml:7',
    ]);
  });

  test('a hover tells what is inherited, and keeps a description from becoming a link', () => {
    const { service, place } = at('orders.tql', 'cus‸tomer plays');
    expect(service.hover(place).markdown).toContain('id\\, name');
    expect(service.hover(place).markdown).toContain('\\[things\\]');
  });

  test('a hover explains a key of the format', () => {
    const { service, place } = at('people.yaml', 'ext‸ends');
    expect(service.hover(place).markdown).toContain('inherits');
  });

  test('the outline, and the type under the cursor', () => {
    const { service, place } = at('orders.tql', 'plays purchase:it‸em');
    expect(service.typeAt(place)).toBe('order');
    const outline = service.outline('orders.tql');
    expect(outline.map(({ name }) => name)).toEqual(['total', 'order', 'purchase', 'totals']);
    expect(outline[2].members.map(({ name }) => name)).toEqual(['buyer', 'item']);
  });

  test('no question throws at any place of a broken file', () => {
    for (const [file, whole] of Object.entries(SHOP)) {
      const text = whole.replace(/[;:]/g, (mark, index) => (index % 3 === 0 ? '' : mark));
      const service = new LanguageService();
      service.update(withChanges(filesOf(SHOP), [{ path: file, text }]));
      for (let offset = 0; offset <= text.length; offset += 1) {
        const place = { file, ...positionFinder(text)(offset) };
        for (const ask of ['complete', 'hover', 'references', 'fixes', 'typeAt']) {
          expect(() => service[ask](place)).not.toThrow();
        }
      }
    }
  });
});

test('a misspelt name is reported, and its quick fix mends it', () => {
  const { service, files, place } = open('people.yaml', 'extends: party', 'extends: pa‸rti');
  expect(service.check('people.yaml').problems[0]).toMatchObject({ severity: 'error', line: 9 });
  expect(applied(files, service.fixes(place)[0].edits)).toEqual(SHOP);
});

describe('rename', () => {
  test.each([
    ['people.yaml', 'object_type: cu‸stomer', 'element_renamed'],
    ['people.yaml', 'customer.na‸me', 'property_renamed'],
    ['people.yaml', 'primary_key: i‸d', 'property_renamed'],
    ['orders.tql', 'owns to‸tal', 'element_renamed'],
    ['orders.tql', 'purchase:bu‸yer', 'role_renamed'],
  ])('%s: %s is one declared rename', (file, marked, kind) => {
    const after = renamed(file, marked, 'клиент');
    expect(kindsOfEdits(after).filter((one) => one !== 'consumer_uses_changed')).toEqual([kind]);
    expect(after['people.yaml']).toContain('# as written on the parcel');
  });

  test.each([
    ['function: na‸med', 'fun other()'],
    ['has na‸me', 'has other $n'],
  ])('%s reaches into the TypeQL that YAML holds', (marked, expected) => {
    const code = 'fun named() -> { party }: match $p isa party, has name $n; return { $p };';
    const given = { ...SHOP, 'code.yaml': `function: named\ntypeql: |\n  ${code}\n` };
    expect(renamed('code.yaml', marked, 'other', given)['code.yaml']).toContain(expected);
  });

  test('twice still leads from the published name, and back leaves no hint', () => {
    const once = renamed('orders.tql', 'entity or‸der', 'sale');
    const twice = renamed('orders.tql', 'entity sa‸le', 'deal', once);
    expect(modelOf(twice).objectTypes.get('deal').declaration.renamedFrom.name).toBe('order');
    expect(renamed('orders.tql', 'entity de‸al', 'order', twice)).toEqual(SHOP);
  });

  test('what is not published needs no hint', () => {
    const after = renamed('new.yaml', 'sh‸op', 'store', {
      ...SHOP,
      'new.yaml': 'object_type: shop\n',
    });
    expect(after['new.yaml']).toBe('object_type: store\n');
  });

  test.each(['party', 'purchase', 'two words', 'match', ''])('to %j is refused', (to) => {
    expect(renamed('orders.tql', 'entity or‸der', to)).toEqual(expect.any(String));
  });
});

test.each([
  ['object_type: a\nproperties:\n  name: string\n'],
  ['define\nattribute name, value string;\nentity a, owns name;\n'],
])('a suggested rename can be declared in %j', (before) => {
  const files = filesOf(before.replaceAll('name', 'full_name'));
  const [suggestion] = diffModels(modelOf(before), modelOf(files)).renameSuggestions;
  const fixed = applyTextEdits(files, declareRename(files, suggestion));
  const { edits } = diffModels(modelOf(before), modelOf(fixed));
  expect(edits).toMatchObject([{ before: 'name', after: 'full_name' }]);
});

test('an upgrade rewrites old TypeQL, names its rules, and leaves the YAML alone', () => {
  const files = filesOf({
    'old.tql': `define
name sub attribute, value string;
person sub entity, owns name;
rule named: when { $p isa person; } then { $p has name "x"; };
`,
    'other.yaml': 'object_type: shop',
  });
  const service = new LanguageService();
  service.update(files);
  expect(service.isLegacy()).toBe(true);
  const { changes, notes } = service.upgrade();
  service.update(changes);
  expect(service.isLegacy()).toBe(false);
  expect(service.check().errors).toBe(0);
  expect(changes.map(({ path }) => path)).not.toContain('other.yaml');
  expect(notes).toEqual([expect.stringMatching(/`named`.*old\.tql:4/)]);
});
