import { describe, expect, it } from 'vitest';
import { findingsOf } from '@/testing/findings';
import { modelOf } from '@/testing/schema';

describe('# @key value comments', () => {
  const model = modelOf(`define
    # @author anyone
    # @steward ana@example.com
    # An ordinary comment may stand between.
    # @renamed_from client
    entity customer @doc("A buyer.") @meta("system", "crm") @meta("sensitivity", "internal"),
      # @sensitivity Restricted
      owns email,
      owns phone, # @display_name Telephone
      owns tier;
    attribute email, value string; # @deprecated since June
    attribute phone, value string;
    # @name first
    attribute tier, value string;
    # @default " gold "
    customer owns tier;
    fun gold() -> { customer }: match $c isa customer, has tier "gold"; return { $c };
  `);
  const customer = model.objectTypes.get('customer');

  it('describe the statement below them, together with @doc and @meta', () => {
    expect(customer.metadata).toEqual({
      description: 'A buyer.',
      steward: 'ana@example.com',
      sensitivity: 'internal',
      annotations: { system: 'crm' },
    });
    expect(customer.declaration.renamedFrom.name).toBe('client');
  });

  it('describe the clause below them, or the line that they end', () => {
    const { properties } = customer;
    expect(properties.get('email').metadata).toEqual({
      sensitivity: 'restricted',
      deprecated: true,
    });
    expect(properties.get('phone').metadata).toEqual({ displayName: 'Telephone' });
    expect(properties.get('first')).toMatchObject({ metadata: {}, default: ' gold ' });
  });

  it('can give a name that TypeQL reserves, which functions then use', () => {
    const { uses } = model.schema.elements.function.get('gold').code;
    expect(uses.at(-1)).toMatchObject({ name: 'first', scope: 'customer' });
  });

  it.each([
    ['# @sensitivity secret\nentity a;', 'invalid-value: secret'],
    ['entity a @meta("status", "draft");', 'warning invalid-value: "draft"'],
    ['# @steward x\n# @steward y\nentity a;', 'duplicate-key: # @steward y'],
    ['# @default 1\nentity a;', 'misplaced-comment: # @default 1'],
    ['entity a;\n# @steward x', 'warning misplaced-comment: # @steward x'],
    ['# @primary_key b, id\nentity a owns b; attribute b value date;', 'undefined-name: id'],
  ])('reports %j', (text, finding) => {
    expect(findingsOf(`define\n${text}`)).toEqual([finding]);
  });
});
