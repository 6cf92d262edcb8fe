import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { emitYaml } from '@/core/yaml';
import { arbitrarySchema } from '@/testing/arbitrary-schema';
import { corpusSchemas, readCorpus } from '@/testing/corpus';
import { EVERY_KIND } from '@/testing/every-kind';
import { modelOf } from '@/testing/schema';
import { AWKWARD_SCHEMAS } from '@/testing/awkward-schemas';
import { emitTypeql } from './emit';

function expectRoundTrip(input) {
  const model = modelOf(input);
  const { text, rest } = emitTypeql(model);
  const back = modelOf({ 'schema.tql': text, 'rest.yaml': emitYaml(rest) });
  expect(diffModels(model, back).edits, text).toEqual([]);
  const standalone = emitTypeql(model, { standalone: true }).text;
  expect(standalone).not.toMatch(/^\s*# @/m);
  modelOf(standalone);
}

describe('emitTypeql', () => {
  it('writes what TypeQL can say as TypeQL, and the rest as comments', () => {
    const model = modelOf(`
object_type: customer
description: A buyer.
steward: ana@example.com
primary_key: id
properties:
  id: string
  role: { type: integer, min: 1, default: 2, many: true }
`);
    expect(emitTypeql(model).text).toBe(`define

# @local
attribute id, value string;

# @local
# @name role
attribute role_, value integer;

# @steward ana@example.com
entity customer @doc("A buyer."),
  owns id @key,
  # @default 2
  owns role_ @card(0..) @range(1..);
`);
  });

  it('writes interfaces and value types out for a server, and notes what it cannot enforce', () => {
    const { text, notes } = emitTypeql(modelOf(EVERY_KIND), { standalone: true });
    expect(text).toMatch(/entity customer .*\n {2}owns created_at,/);
    expect(text).toContain('owns email @unique @card(1) @regex("^[^@]+@[^@]+\\.\\w+$")');
    expect(text).not.toContain('initial');
    expect(notes).toEqual([expect.stringContaining('the key of `order` (shop, number)')]);
  });

  it('parts local properties of one name by their value types', () => {
    const { labels } = emitTypeql(modelOf(AWKWARD_SCHEMAS['clashing names']));
    expect(labels.attribute('a', 'code')).toBe('code-string');
    expect(labels.attribute('match', 'code')).toBe('code-integer');
    expect(labels.attribute('a', 'nothing')).toBeUndefined();
    expect(labels.type('match')).toBe('match__');
  });

  it('loses nothing of a schema with every kind', () => {
    expectRoundTrip(EVERY_KIND['schema.yaml']);
  });

  it.each(Object.entries(AWKWARD_SCHEMAS))('loses nothing of %s', (_, input) => {
    expectRoundTrip(input);
  });

  it('loses nothing of real schemas', () => {
    for (const name of corpusSchemas()) expectRoundTrip({ [name]: readCorpus(name) });
  });

  it('loses nothing of generated schemas', () => {
    fc.assert(fc.property(arbitrarySchema, expectRoundTrip), { seed: 3, numRuns: 80 });
  });
});
