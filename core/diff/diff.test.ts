import { describe, expect, it } from 'vitest';
import { reverseRenames } from '@/core/plan';
import { readSchema } from '@/core/read';
import { policy } from '@/testing/policy';
import { filesOf, modelOf } from '@/testing/schema';
import { describeEdit, diffModels, formatPath } from '.';

const yaml = (...documents: string[]) => documents.map((text) => `{ ${text} }`).join('\n---\n');
const diffOf = (before, after) => diffModels(modelOf(before), modelOf(after));
const classOf = (before, after) => policy.classify(diffOf(before, after).edits).class;
const outline = (before, after) =>
  diffOf(before, after).edits.map((edit) =>
    [edit.kind, formatPath(edit.path), edit.path.player, ...edit.reaches.map((name) => `>${name}`)]
      .filter(Boolean)
      .join(' '),
  );

const family = (party: string, person = '', firm = '') =>
  yaml(
    `object_type: party, abstract: true, properties: { ${party} }`,
    `object_type: person, extends: party, properties: { ${person} }`,
    `object_type: firm, extends: party, properties: { ${firm} }`,
  );
const REQUIRED = 'name: { type: string, required: true }';

describe('a sensitivity', () => {
  const labelled = (child = '', name = '') =>
    yaml(
      'object_type: party, sensitivity: confidential',
      `object_type: person, extends: party, properties: { name: { type: string, ${name} } }, ${child}`,
    );

  it.each([
    [labelled('', 'sensitivity: public'), labelled(), 'BREAKING'],
    [labelled('sensitivity: public'), labelled(), 'BREAKING'],
    [labelled(), labelled('', 'sensitivity: internal'), 'NON_BREAKING'],
    [labelled(), labelled('sensitivity: confidential', 'sensitivity: confidential'), 'NONE'],
  ])('is compared with the one that holds without it: %#', (before, after, expected) => {
    expect(classOf(before, after)).toBe(expected);
  });
});

describe('inherited changes', () => {
  it('are one edit that lists the types it reaches', () => {
    const [edit] = diffOf(family('name: string'), family(REQUIRED)).edits;
    expect(describeEdit(edit)).toBe(
      '`party.name` becomes required. This reaches `firm` and `person`.',
    );
  });

  it('are traced through a shared property to its value type', () => {
    const schema = (max) =>
      yaml(
        `value_type: years, base: integer, max: ${max}`,
        'shared_property: age, type: years',
        'interface: aged, properties: { age: { shared: true } }',
        'object_type: wine, implements: [aged]',
        'object_type: adult, properties: { age: { shared: true, min: 18 } }',
        'object_type: child, properties: { age: { shared: true, max: 17 } }',
      );
    expect(outline(schema(120), schema(99))).toEqual(['range_narrowed years >adult >wine']);
  });

  it('break nothing when every concrete type already said the same', () => {
    expect(classOf(family('', REQUIRED, REQUIRED), family(REQUIRED))).toBe('ADDITIVE');
    expect(classOf(family('', REQUIRED), family(REQUIRED))).toBe('BREAKING');
  });

  it('show what a type loses when a property moves down', () => {
    expect(outline(family('name: string'), family('', 'name: string'))).toEqual([
      'property_removed party.name >firm',
    ]);
  });

  it('keep a player that moves up to its parent', () => {
    const link = (player) =>
      `${family('')}\n---\n${yaml(`link_type: job, roles: { worker: ${player} }`)}`;
    expect(outline(link('person'), link('party'))).toEqual(['player_added job.worker party']);
    expect(classOf(link('party'), link('person'))).toBe('BREAKING');
  });

  it('are found in an untouched, cached file', () => {
    const cache = new WeakMap();
    const [child] = filesOf({ 'b.yaml': yaml('object_type: b, extends: a') });
    const read = (type) => {
      const parent = filesOf(yaml(`object_type: a, properties: { x: ${type} }`));
      return readSchema([...parent, child], { cache }).model;
    };
    expect(diffModels(read('string'), read('date')).edits).toMatchObject([{ reaches: ['b'] }]);
  });
});

describe('renames', () => {
  const shop = (type: string, key: string, typeHint = '', keyHint = '') =>
    yaml(
      `object_type: ${type}${typeHint}, primary_key: ${key}, properties: { ${key}: { type: string${keyHint} } }`,
      `object_type: vip, extends: ${type}`,
      `link_type: knows, from: ${type}, to: ${type}`,
      `source: crm, type: vip, columns: { ${key}: Id }`,
      `consumer: billing, uses: [${type}, vip.${key}]`,
      `action_type: ping, target: ${type}, criteria: [{ property: ${key}, present: true }], edits: [{ set: { ${key}: x } }]`,
    );
  const renamed = shop('client', 'code', ', renamed_from: customer', ', renamed_from: id');

  it('are one edit each, whatever mentions the name', () => {
    expect(outline(shop('customer', 'id'), renamed)).toEqual([
      'element_renamed client',
      'property_renamed client.code >vip',
    ]);
    const { members } = diffOf(shop('customer', 'id'), renamed).renames;
    expect(members.map(({ owner }) => owner.name)).toEqual(['client', 'vip']);
  });

  it('are no edit of a consumer that still has the old name', () => {
    const withBilling = (property: string) =>
      yaml(`object_type: a, properties: { ${property} }`, 'consumer: billing, uses: [a.x]');
    const after = withBilling('y: { type: string, renamed_from: x }');
    expect(outline(withBilling('x: string'), after)).toEqual(['property_renamed a.y']);
  });

  it('can be given in place of the hints, for the way back', () => {
    const [before, after] = [modelOf(renamed), modelOf(shop('customer', 'id'))];
    const renames = reverseRenames(diffModels(after, before).renames);
    const { edits } = diffModels(before, after, renames);
    expect(edits.map(({ kind }) => kind)).toEqual(['element_renamed', 'property_renamed']);
  });

  it('are harmless once spent, and in a first version', () => {
    expect(diffOf(renamed, renamed)).toMatchObject({ edits: [], diagnostics: [] });
    expect(diffOf([], renamed).diagnostics).toEqual([]);
  });

  it('are errors when the old side has neither name', () => {
    const { diagnostics } = diffOf(shop('costumer', 'key'), renamed);
    expect(diagnostics.map(({ code }) => code)).toEqual(['rename-unknown', 'rename-unknown']);
    expect(diagnostics[0].message).toContain('Did you mean `costumer`?');
  });

  it('may move up to a parent', () => {
    const diff = diffOf(
      family('', 'nom: string'),
      family('name: { type: string, renamed_from: nom }'),
    );
    expect(diff.diagnostics).toEqual([]);
    expect(diff.renames.members).toMatchObject([{ owner: { name: 'person' }, from: 'nom' }]);
  });

  it('of a shared property reach its owners', () => {
    const schema = (name, hint = '') =>
      yaml(
        `shared_property: ${name}, type: string${hint}`,
        `object_type: constructor, properties: { ${name}: { shared: true } }`,
      );
    expect(outline(schema('名前'), schema('name', ', renamed_from: 名前'))).toEqual([
      'element_renamed name >constructor',
    ]);
    expect(diffOf(schema('名前'), schema('name')).renameSuggestions).toMatchObject([
      { path: { kind: 'sharedProperty' }, from: '名前' },
    ]);
  });

  it('are suggested only for what looks alike, and only where there is no doubt', () => {
    const suggested = (before, after) =>
      diffOf(family(before), family(after)).renameSuggestions.map(({ from, path }) => [
        from,
        path.member.name,
      ]);
    expect(suggested('name: string', 'full_name: string, city: string')).toEqual([
      ['name', 'full_name'],
    ]);
    expect(suggested('name: string', 'born: date')).toEqual([]);
    expect(suggested('name: string', 'town: string, city: string')).toEqual([]);
  });
});

describe('fingerprints', () => {
  const fingerprint = (before, after) => diffOf(before, after).edits[0].fingerprint;

  it('survive a rebase onto more subtypes and other files', () => {
    const rebased = (party) => ({
      'moved/a.yaml': family(party),
      'b.yaml': yaml('object_type: club, extends: party'),
    });
    expect(fingerprint(rebased(''), rebased(REQUIRED))).toBe(
      fingerprint(family(''), family(REQUIRED)),
    );
  });

  it('differ when anything within a new type does', () => {
    const added = (description) =>
      fingerprint(
        [],
        yaml(`object_type: a, properties: { x: { type: date, description: ${description} } }`),
      );
    expect(added('one')).not.toBe(added('two'));
  });
});

it('keeps what users wrote within backticks, on one line', () => {
  const named = (name) => yaml(`object_type: a, display_name: ${JSON.stringify(name)}`);
  const [edit] = diffOf(named('A'), named('x`\n<b>y</b>')).edits;
  expect(describeEdit(edit)).toBe("`a` changes its display name from `A` to `x' <b>y</b>`.");
});
