import { describe, expect, it } from 'vitest';
import { releaseOf, rollbackOf } from '@/testing/migration';
import { shopWith } from '@/testing/migration-cases';
import { carryDocument } from './document';
import { indexAlias } from './names';
import { planSearch } from './plan';
import { elasticsearchScript } from './script';

const changeOf = (replacements) => releaseOf(shopWith(), shopWith(replacements));
const actionsOf = (release) =>
  planSearch('shop', release).indices.map(({ type, action }) => `${action} ${type}`);
const fieldsOf = (release, name) =>
  planSearch('shop', release).indices.find(({ type }) => type === name).fields;

describe('the Elasticsearch plan', () => {
  it('adds a field in place, and copies an index for any other change, in children too', () => {
    expect(actionsOf(changeOf({ 'age: string': 'age: string, nick: string' }))).toEqual([
      'keep party',
      'extend customer',
      'keep product',
    ]);
    expect(actionsOf(changeOf({ 'rank: string': 'rank: integer' }))).toEqual([
      'rebuild party',
      'rebuild customer',
      'keep product',
    ]);
  });

  it('ends with one request that switches every alias', () => {
    const { text } = elasticsearchScript(
      changeOf({ 'stock: integer': 'stock: string' }),
      'shop',
    ).statements.at(-1);
    expect(JSON.parse(text.replace('POST /_aliases', '')).actions).toEqual([
      { remove: { index: 'eom_shop_product_v*', alias: 'eom_shop_product' } },
      { add: { index: 'eom_shop_product_v2', alias: 'eom_shop_product' } },
    ]);
  });

  it('gives every type a legal alias of its own', () => {
    const aliases = ['kunde', 'Kunde', 'KUNDE', 'kunde_v1', '長'.repeat(200), '長'.repeat(201)].map(
      (type) => indexAlias('My Shop', type),
    );
    expect(new Set(aliases).size).toBe(aliases.length);
    for (const alias of aliases) {
      expect(alias).not.toMatch(/[A-Z ]|_v\d+$/);
      expect(Buffer.byteLength(alias)).toBeLessThan(200);
    }
  });

  it('gives back the original of an untouched value, and converts back one written since', () => {
    const fields = fieldsOf(
      rollbackOf(changeOf({ 'rank: string': 'rank: integer', 'name: string, ': '' })),
      'party',
    );
    const archived = { code: 'P', name: 'Pia', rank: '010' };
    expect(carryDocument(fields, { code: 'P', rank: 10 }, archived).document).toEqual(archived);
    expect(carryDocument(fields, { code: 'P', rank: 11 }, archived).document).toEqual({
      ...archived,
      rank: '11',
    });
  });
});
