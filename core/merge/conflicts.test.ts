import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { edit, merge, merged, TYPEQL, YAML } from '@/testing/merge';
import { modelOf } from '@/testing/schema';

describe('a conflict', () => {
  const ours = edit(YAML, 'max: 120', 'max: 99', 'A buyer.', 'Buys.', 'name: string', 'name: json');
  const theirs = edit(YAML, 'max: 120', 'max: 110', 'A buyer.', 'Pays.', 'min: 0', 'min: 18');
  const resolving = (resolution) =>
    merge(YAML, ours, theirs, { resolutions: { 'objectType:customer': resolution } });
  const agreed = edit(YAML, 'name: string', 'name: json', 'min: 0', 'min: 18');

  it('names each facet, and leaves no markers', () => {
    const { conflicts, text } = merge(YAML, ours, theirs);
    expect(conflicts).toMatchObject([
      { id: 'objectType:customer', kind: 'both-changed', ours: { file: 'schema.yaml', line: 3 } },
    ]);
    expect(conflicts[0].clashes).toEqual([
      { facet: 'description', base: 'A buyer.', ours: 'Buys.', theirs: 'Pays.' },
      { facet: 'age.max', base: '120', ours: '99', theirs: '110' },
    ]);
    expect(text).toBe(edit(agreed, 'max: 120', 'max: 99', 'A buyer.', 'Buys.'));
  });

  it('is resolved facet by facet, keeping all that did not clash', () => {
    expect(resolving({ take: 'theirs' }).text).toBe(
      edit(agreed, 'max: 120', 'max: 110', 'A buyer.', 'Pays.'),
    );
    const mixed = resolving({ take: 'theirs', except: ['age.max'] });
    expect(mixed.text).toBe(edit(agreed, 'max: 120', 'max: 99', 'A buyer.', 'Pays.'));
    expect([mixed.conflicts.length, mixed.resolved.length]).toEqual([0, 1]);
  });

  it('is resolved by hand, unless the text has errors', () => {
    const draft = merge(YAML, ours, theirs).conflicts[0].merged.text;
    const sound = resolving({ text: edit(draft, '99', '105') });
    expect([sound.conflicts, sound.text]).toEqual([
      [],
      edit(agreed, 'max: 120', 'max: 105', 'A buyer.', 'Buys.'),
    ]);
    expect(resolving({ text: edit(draft, 'json', 'jsn') }).conflicts).toMatchObject([
      { problem: expect.stringContaining('jsn') },
    ]);
    expect(resolving({ text: '' }).conflicts).toMatchObject([
      { problem: expect.stringContaining('customer') },
    ]);
  });

  it('arises between a removal and a change, and either can win', () => {
    const removed = edit(TYPEQL, 'entity robot, owns name;\n', '');
    const changed = edit(TYPEQL, 'robot, owns name;', 'robot, owns name, owns age; # beep');
    expect(merge(TYPEQL, removed, changed).conflicts).toMatchObject([
      { kind: 'removed-and-changed', path: 'robot', ours: null },
    ]);
    expect(merged(TYPEQL, removed, changed, { take: 'ours' }).text).toBe(removed);
    expect(merged(TYPEQL, removed, changed, { take: 'theirs' }).text).toBe(changed);
  });

  it('arises where edits merge as text but are not valid, and undoes only what is to blame', () => {
    const high = edit(YAML, 'min: 0', 'min: 100');
    const low = edit(YAML, 'max: 120', 'max: 50', 'name: string', 'name: json');
    expect(merge(YAML, high, low).conflicts).toMatchObject([
      { kind: 'invalid', path: 'customer.age' },
    ]);
    expect(merged(YAML, high, low, { take: 'ours' }).text).toBe(
      edit(high, 'name: string', 'name: json'),
    );
    expect(merged(YAML, high, low, { take: 'theirs' }).text).toBe(low);
  });

  it('arises where one side builds on what the other removes', () => {
    const removed = edit(TYPEQL, 'entity robot, owns name;\n', '');
    const extended = `${TYPEQL}entity drone sub robot;\n`;
    expect(merge(TYPEQL, removed, extended).conflicts).toMatchObject([
      { kind: 'invalid', path: 'drone' },
    ]);
    expect(merged(TYPEQL, removed, extended, { take: 'ours' }).text).toBe(removed);
    expect(merged(TYPEQL, removed, extended, { take: 'theirs' }).text).toBe(extended);
    const resolutions = { 'invalid:objectType:drone': { text: 'entity drone;' } };
    expect(merged(TYPEQL, removed, extended, { resolutions }).text).toBe(
      `${removed}entity drone;\n`,
    );
  });

  // prettier-ignore
  it.each([
    ['cardinality', YAML, 'to: product', 'to: product\ncardinality: one_to_many', 'to: product\ncardinality: many_to_one'],
    ['to', YAML, 'to: product', 'to: customer', 'to: bought'],
    ['item.players', edit(YAML, 'to: product', 'to: product\nroles: { item: product }'), 'item: product', 'item: customer', 'item: bought'],
    ['age.cardinality', TYPEQL, 'owns age', 'owns age @card(1)', 'owns age @card(0..3)'],
  ])('arises where both restate `%s`, though the parts could be joined', (facet, base, old, mine, other) => {
    const versions = [base, edit(base, old, mine), edit(base, old, other)];
    expect(merge(...versions).conflicts).toMatchObject([{ clashes: [{ facet }] }]);
    expect(merged(...versions, { take: 'theirs' }).text).toBe(versions[2]);
  });

  it('arises in settings', () => {
    const tier = (name) => ({ 'eom.yaml': `tier: ${name}\n` });
    const versions = [tier('domain'), tier('core'), tier('experimental')];
    expect(merge(...versions).conflicts).toMatchObject([
      { path: 'eom.yaml', clashes: [{ facet: 'tier' }] },
    ]);
    expect(merged(...versions, { take: 'theirs' }).texts).toEqual(tier('experimental'));
  });

  it('covers a whole file that cannot be read', () => {
    const [broken, changed] = [edit(YAML, '120 }', '120'), edit(YAML, '120', '99')];
    expect(merge(YAML, broken, changed).conflicts).toMatchObject([{ id: 'file:schema.yaml' }]);
    expect(merged(YAML, broken, changed, { take: 'theirs' }).text).toBe(changed);
  });

  it('does not arise from an error that one side has by itself', () => {
    const { conflicts, text } = merge(
      YAML,
      edit(YAML, 'code: string', 'code: sku'),
      edit(YAML, '120', '99'),
    );
    expect([conflicts, text]).toEqual([[], edit(YAML, 'code: string', 'code: sku', '120', '99')]);
  });
});

describe('TypeQL that both sides add to', () => {
  it('keeps a new definition out of the `undefine` that the other side opens', () => {
    const removal = 'undefine\nowns name from robot;\n';
    const sides = [`${TYPEQL}${removal}`, `${TYPEQL}entity dog;\n`];
    for (const [ours, theirs] of [sides, sides.toReversed()]) {
      expect(merged(TYPEQL, ours, theirs).text).toBe(`${TYPEQL}entity dog;\n${removal}`);
    }
  });

  it('carries changes made in TypeQL 2 into the file that the other side upgraded', () => {
    const base = 'define\nname sub attribute, value string;\nperson sub entity, owns name;\n';
    const modern = 'define\nattribute name, value string;\nentity person, owns name @card(0..);\n';
    const older = `${edit(base, 'owns name;', 'owns name, owns age, plays job:worker; # since 2020')}
# Whole years.
age sub attribute, value long;
job sub relation, relates worker;
job owns name @key;
`;
    const sides = [modern, older];
    for (const [ours, theirs] of [sides, sides.toReversed()]) {
      const { text } = merged(base, ours, theirs);
      expect(diffModels(modelOf(older), modelOf(text)).edits).toEqual([]);
      expect(text).toMatch(/# since 2020[^]*# Whole years.\nattribute age, value integer;/);
    }
  });

  it("is a conflict where one side's new function can no longer match", () => {
    const ours = edit(TYPEQL, 'robot, owns name', 'robot');
    const theirs = `${TYPEQL}fun named() -> { robot }: match $r isa robot, has name $n; return { $r };\n`;
    expect(merge(TYPEQL, ours, theirs).conflicts).toMatchObject([
      { kind: 'invalid', path: 'named' },
    ]);
  });
});
