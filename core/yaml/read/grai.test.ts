import { expect, test } from 'vitest';
import { diagnosticsOf, errorsOf, modelOf } from '@/testing/schema';

const PROJECT = {
  'grai.yml': 'name: library\nversion: 1.10\nconfig:\n  neo4j: { database: books }\n',
  'mkdocs.yml': 'site_name: Library\nemoji: !!python/name:emoji.index\nrules: []\n',
  'entities/reader.yml': `entity: reader
source: { name: crm.readers, type: table }
keys: [card]
metadata: { tags: [a, 1] }
properties:
  - { name: card, type: string, default: null }
  - { name: fine, type: float, required: true, default: 0 }
  - { name: likes, type: json, default: { genres: [] } }
`,
  'entities/book.yml': 'entity: book\nsource: stock.books\nkeys: [isbn, copy]\n',
  'relations/borrowed.yml': `relation: BORROWED
from: reader
to: book
source: stock.loans
mappings: { from_key: card, to_key: isbn }
properties:
  - name: due
    type: date
`,
};

test('a project is read as it is, and what has no place is kept as annotations', () => {
  const model = modelOf(PROJECT);
  const reader = model.objectTypes.get('reader');
  expect(model.schema.ontologies).toMatchObject([{ name: 'library', version: '1.10' }]);
  expect(reader.keys).toEqual([['card']]);
  expect(reader.properties.get('fine')).toMatchObject({ domain: { base: 'double' }, default: '0' });
  expect(reader.properties.get('likes').default).toBe('{"genres":[]}');
  expect(reader.metadata.annotations).toEqual({
    source: 'crm.readers',
    'source.type': 'table',
    tags: '["a",1]',
  });
  expect(model.objectTypes.get('book').keys).toEqual([['copy', 'isbn']]);
  const borrowed = model.linkTypes.get('BORROWED');
  expect(borrowed.roles.get('target').players).toMatchObject([{ name: 'book' }]);
  expect(borrowed.metadata.annotations['mappings.to_key']).toBe('isbn');
});

test("another tool's file is passed over with a warning, but never one among the entities", () => {
  const ignored = diagnosticsOf(PROJECT).filter(({ code }) => code === 'ignored-file');
  expect(ignored).toMatchObject([{ file: 'mkdocs.yml' }]);
  expect(errorsOf({ ...PROJECT, 'entities/a.yml': 'colour: red' })).toMatchObject([
    { code: 'unknown-kind' },
  ]);
});
