import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { readSchema } from '@/core/read';
import { corpusSchemas, hasCorpus, readCorpus } from '@/testing/corpus';
import { filesOf, modelOf } from '@/testing/schema';
import { findDuplicates, pairsBrought, pathsOf } from '.';

const type = (name, properties = '', more = '') =>
  `object_type: ${name}\n${more}\nproperties: { ${properties.replace(/\S+/g, '$&: string,')} }\n`;
const link = (name, from, to) => `link_type: ${name}\nfrom: ${from}\nto: ${to}\n`;
const shared = (name) => `shared_property: ${name}\ntype: string\n`;
const model = (...documents) => modelOf(documents.join('---\n'));
const told = (pairs) => pairs.map((pair) => `${pair.confidence} ${pathsOf(pair).join(' ')}`);

const BOOK = 'isbn binding publisher edition language';

describe('findDuplicates', () => {
  // prettier-ignore
  it.each([
    ['likely customer Customers', type('customer'), type('Customers')],
    ['likely customer client', type('customer', 'customer_id name email'), type('client', 'client_id name email')],
    ['likely order order_v2', type('order', 'total placed_on'), type('order_v2', 'total placedOn')],
    ['likely supplier suplier', type('supplier', 'name vat'), type('suplier', 'name vat')],
    ['likely book tome', type('book', BOOK), type('tome', BOOK)],
    ['likely Клиент клиент', type('Клиент'), type('клиент')],
    ['likely birth_date date_of_birth', shared('birth_date'), shared('date_of_birth')],
    ['likely a.email a.e_mail', type('a', 'email e_mail constructor')],
    ['possible a.surname a.last_name', type('a', 'surname last_name')],
    ['likely owns own_v2', type('a'), type('b'), link('owns', 'a', 'b'), link('own_v2', 'a', 'b')],
  ])('finds %s', (expected, ...documents) => {
    expect(told(findDuplicates(model(...documents)))).toEqual([expected]);
  });

  // prettier-ignore
  it.each([
    ['generic properties', type('customer', 'id name email'), type('supplier', 'id name email')],
    ['like names of unlike things', type('contact', 'id name'), type('contract', 'id name')],
    ['a part of a thing', type('order', 'id total'), type('order_detail', 'id quantity')],
    ['contrasting names', type('used_book', BOOK), type('rare_book', BOOK)],
    ['numbered names', type('type_1', `${BOOK} p_1_2 p_2_1 p_12`), type('type_2', BOOK)],
    ['parent and child', type('book', BOOK), type('books', '', 'extends: book')],
    ['siblings', type('work', BOOK), type('film', '', 'extends: work'), type('movie', '', 'extends: work')],
    ['a deprecated twin', type('book', BOOK), type('books', BOOK, 'status: deprecated')],
    ['two links of the same types', type('a'), type('b'), link('owns', 'a', 'b'), link('rents', 'a', 'b')],
  ])('passes over %s', (_name, ...documents) => {
    expect(told(findDuplicates(model(...documents)))).toEqual([]);
  });

  it('takes meaning from embeddings', () => {
    const guests = model(type('guest', 'name arrival'), type('visitor', 'name arrival'));
    const vectors = (visitor) => new Map(Object.entries({ guest: [1, 0], visitor }));
    expect(told(findDuplicates(guests, vectors([0.9, 0.1])))).toEqual(['likely guest visitor']);
    expect(findDuplicates(guests, vectors([0.5, 0.5]))).toEqual([]);
  });

  it('takes related names, and properties that mean the same, as possible pairs only', () => {
    const near = { hotel: [1, 0], inn: [0.6, 0.8], wage: [1, 0], pay: [1, 0], day_pay: [1, 0] };
    const vectors = new Map(Object.entries(near));
    const inns = model(type('hotel', 'name stars rooms'), type('inn', 'name stars rooms'));
    expect(told(findDuplicates(inns))).toEqual([]);
    expect(told(findDuplicates(inns, vectors))).toEqual(['possible hotel inn']);
    expect(told(findDuplicates(model(type('a', 'wage pay')), vectors))).toEqual([
      'possible a.wage a.pay',
    ]);
    expect(findDuplicates(model(type('a', 'pay day_pay')), vectors)).toEqual([]);
  });

  it.skipIf(!hasCorpus)('would block none of the corpus schemas', () => {
    const pairs = corpusSchemas().flatMap((name) =>
      findDuplicates(readSchema(filesOf(readCorpus(name))).model),
    );
    expect(told(pairs).filter((line) => line.startsWith('likely'))).toEqual([]);
  });
});

describe('pairsBrought', () => {
  const brought = (before, after) => told(pairsBrought(before, after, diffModels(before, after)));
  const twins = model(type('book', BOOK), type('tome', BOOK));

  it('names the new twin second', () => {
    expect(brought(model(type('tome', BOOK)), twins)).toEqual(['likely tome book']);
  });

  it('does not blame a change for a pair that it edits or renames', () => {
    const renamed = type('volume', `${BOOK} shelf`, 'renamed_from: tome');
    expect(brought(twins, model(type('book', BOOK), renamed))).toEqual([]);
  });
});
