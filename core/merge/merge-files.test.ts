import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { corpusCases, hasCorpus } from '@/testing/corpus';
import { edit, merge, merged, TYPEQL, YAML } from '@/testing/merge';
import { modelOf } from '@/testing/schema';

describe.skipIf(!hasCorpus)('the corpus', () => {
  it.each(corpusCases('merges.json'))('$name', ({ base, ours, theirs, merged: expected }) => {
    for (const result of [merge(base, ours, theirs), merge(base, theirs, ours)]) {
      expect(result.conflicts.length > 0).toBe(expected === null);
      if (expected) expect(diffModels(modelOf(expected), modelOf(result.files)).edits).toEqual([]);
    }
  });
});

describe('edits that merge by themselves, to the letter', () => {
  // prettier-ignore
  it.each([
    ['two facets of one line', YAML, ['min: 0', 'min: 1'], ['max: 120', 'max: 99']],
    ['a facet and the comment after it', YAML, ['min: 0', 'min: 1'], ['whole years', 'years']],
    ['a new property with comments, and a removal', YAML, ['  name: string\n', '  name: string\n  # Postal.\n  zip:   string # five digits\n'], ['  tier: { type: string, values: [gold, silver] }\n', '']],
    ['one value added, one removed', YAML, ['silver]', 'silver, bronze]'], ['gold, ', '']],
    ['new definitions at both ends', YAML, ['# Buyers', 'object_type: shop\n---\n# Buyers'], ['to: product\n', 'to: product\n---\n# New.\nobject_type: order\n']],
    ['a new order, and a change', YAML, ['  id: string\n  name: string\n', '  name: string\n  id: string\n'], ['min: 0', 'min: 5']],
    ['the file’s comment, and a definition’s', YAML, ['The shop', 'Our shop'], ['past and present', 'all of them']],
    ['a link’s end and its cardinality', YAML, ['from: customer', 'from: product'], ['to: product', 'to: product\ncardinality: many_to_one']],
    ['a value type and its bounds', TYPEQL, ['value integer', 'value double'], ['0..120', '0..99']],
    ['both bounds of a range', TYPEQL, ['(0..', '(1..'], ['..120', '..99']],
    ['a clause added, and one annotated', TYPEQL, ['worker;\nentity robot', 'worker,\n  owns email; # work\nentity robot'], ['owns age,', 'owns age @card(1),']],
    ['a tag and a comment', TYPEQL, ['entity person', '# @steward ana@example.com\nentity person'], ['not firms', 'never firms']],
    ['a function’s body and a type', TYPEQL, ['>= 18', '>= 21'], ['entity robot', 'entity robot @abstract']],
  ])('%s', (_, base, ours, theirs) => {
    const [a, b, both] = [edit(base, ...ours), edit(base, ...theirs), edit(base, ...ours, ...theirs)];
    expect(merged(base, a, b).text).toBe(both);
    expect(merged(base, b, a).text).toBe(both);
  });

  it('puts what both append in one list, theirs first', () => {
    const added = (...clauses) =>
      edit(TYPEQL, 'robot, owns name;', `robot, owns name, ${clauses.join(', ')};`);
    expect(merged(TYPEQL, added('owns age'), added('owns email')).text).toBe(
      added('owns email', 'owns age'),
    );
  });

  it('follows a side that indents anew, or changes its line endings', () => {
    const theirs = edit(YAML, '  name: string\n', '  name: string\n  # Postal.\n  zip: string\n');
    const restyle = (text) => edit(text, '\n  ', '\n    ', '\n', '\r\n');
    expect(merged(YAML, restyle(YAML), theirs).text).toBe(restyle(theirs));
  });

  it('carries a change into a property that was spelt out', () => {
    const block = (max) => `age:\n    type: integer\n    min: 0 # unborn\n    max: ${max} #`;
    const flow = 'age: { type: integer, min: 0, max: 120 } #';
    const { text } = merged(YAML, edit(YAML, flow, block(120)), edit(YAML, 'max: 120', 'max: 99'));
    expect(text).toBe(edit(YAML, flow, block(99)));
  });

  it('joins `required` and `many` with a `cardinality`', () => {
    const as = (keys) => edit(YAML, 'name: string', `name: { type: string, ${keys} }`);
    const { files } = merged(YAML, as('required: true'), as('cardinality: 0..3'));
    expect(modelOf(files).objectTypes.get('customer').properties.get('name').cardinality).toEqual({
      min: 1,
      max: 3,
    });
  });

  it('changes what an alias repeats no more than a side did', () => {
    const base = 'object_type: a\nproperties:\n  x: &short { type: string }\n  y: *short\n';
    const ours = `${base}  z: *short\n`;
    const { files } = merged(base, ours, edit(base, 'string }', 'string, required: true }'));
    const { properties } = modelOf(files).objectTypes.get('a');
    expect([...properties.values()].map(({ cardinality }) => cardinality.min)).toEqual([1, 1, 0]);
  });

  it('takes what both added alike only once, wherever each put it', () => {
    const added = 'object_type: order\n';
    const { texts } = merged(
      { 'a.yaml': YAML },
      { 'a.yaml': YAML, 'b.yaml': added },
      { 'a.yaml': `${YAML}---\n${added}` },
    );
    expect(texts).toEqual({ 'a.yaml': YAML, 'b.yaml': added });
  });

  it('joins two new files of one name', () => {
    const [ours, theirs] = ['a', 'b'].map((name) => `# On ${name}.\ndefine\nentity ${name};\n`);
    expect(merged({}, ours, theirs).text).toBe('# On b.\n# On a.\ndefine\nentity b;\nentity a;\n');
  });

  it('merges settings by key, and other files by line', () => {
    const base = { 'eom.yaml': 'format: 1\ntier: domain\n', 'policies/a.rego': 'a\nb\nc\n' };
    const ours = { 'eom.yaml': 'format: 1\ntier: core\n', 'policies/a.rego': 'A\nb\nc\n' };
    const theirs = {
      'eom.yaml': 'format: 1\ntier: domain\nmasking: { from: internal }\n',
      'policies/a.rego': 'a\nb\nC\n',
    };
    expect(merged(base, ours, theirs).texts).toEqual({
      'eom.yaml': 'format: 1\ntier: core\nmasking: { from: internal }\n',
      'policies/a.rego': 'A\nb\nC\n',
    });
  });

  it('returns the very files that at most one side touched', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({
      path: `${name}.yaml`,
      text: `object_type: ${name}\n`,
    }));
    const [ours, theirs] = [b, c].map((file) => ({
      ...file,
      text: `${file.text}abstract: true\n`,
    }));
    const { files } = merged([a, b, c], [a, ours, c], [a, b, theirs]);
    [a, ours, theirs].forEach((file, index) => expect(files[index]).toBe(file));
  });
});

describe('across a rename', () => {
  it('gives the other side’s changes and new mentions the new name', () => {
    const renamed = (text) =>
      edit(
        text,
        'customer',
        'client',
        'description: A buyer.',
        'description: A buyer.\nrenamed_from: customer',
      );
    const theirs =
      edit(YAML, 'max: 120', 'max: 99') + '---\nobject_type: member\nextends: customer\n';
    expect(merged(YAML, renamed(YAML), theirs).text).toBe(renamed(theirs));
    expect(merged(YAML, theirs, renamed(YAML)).text).toBe(renamed(theirs));
  });

  it('follows a property', () => {
    const renamed = (text) =>
      edit(text, 'age: { type: integer,', 'years: { type: integer, renamed_from: age,');
    const theirs =
      edit(YAML, 'max: 120', 'max: 99') + '---\nconsumer: billing\nuses: [customer.age]\n';
    expect(merged(YAML, renamed(YAML), theirs).text).toBe(
      edit(renamed(theirs), 'customer.age', 'customer.years'),
    );
  });

  it('follows an attribute into clauses and function bodies', () => {
    const renamed = (text) =>
      edit(text, 'attribute age', '# @renamed_from age\nattribute years', 's age', 's years');
    const theirs = edit(TYPEQL, '>= 18', '>= 21', 'robot, owns name', 'robot, owns name, owns age');
    expect(merged(TYPEQL, renamed(TYPEQL), theirs).text).toBe(renamed(theirs));
  });

  it('asks which of two new names, and renames from the one that main has', () => {
    const as = (name, from = 'product') =>
      edit(YAML, 'product', name, `type: ${name}`, `type: ${name}\nrenamed_from: ${from}`);
    const { conflicts } = merge(YAML, as('item'), as('good'));
    expect(conflicts).toMatchObject([
      { clashes: [{ facet: 'name', ours: 'item', theirs: 'good' }] },
    ]);
    const taking = (take) =>
      merged(YAML, as('item'), as('good'), { resolutions: { [conflicts[0].id]: { take } } }).text;
    expect(taking('theirs')).toBe(as('good'));
    expect(taking('ours')).toBe(as('item', 'good'));
  });
});

describe('across a move', () => {
  it('follows a definition to another file', () => {
    const split = (text) => ({
      'a.yaml': text.split('---\n').slice(1).join('---\n'),
      'people/b.yaml': text.split('---\n')[0],
    });
    const theirs = edit(YAML, 'max: 120 } # whole', 'max: 99 } # full');
    expect(merged({ 'a.yaml': YAML }, split(YAML), { 'a.yaml': theirs }).texts).toEqual(
      split(theirs),
    );
  });

  it('adds to a file under its new name', () => {
    const theirs = `${TYPEQL}entity firm;\n`;
    expect(merged({ 'a.tql': TYPEQL }, { 'b.tql': TYPEQL }, { 'a.tql': theirs }).texts).toEqual({
      'b.tql': theirs,
    });
  });

  it('follows a change of language, with the other side’s comments', () => {
    const yaml =
      'shared_property: age\ntype: integer\n---\nobject_type: person\nproperties:\n  age: { shared: true }\n';
    const typeql = 'define\nattribute age, value integer;\nentity person, owns age;\n';
    const inYaml = edit(
      yaml,
      'true }',
      'true, required: true } # always known',
      'integer',
      'integer\nmin: 0',
    );
    expect(merged(yaml, typeql, inYaml).texts).toEqual({
      'schema.tql':
        'define\nattribute age, value integer @range(0..);\n# always known\nentity person, owns age @card(1);\n',
    });
    const inTypeql = edit(typeql, 'owns age', 'owns age @unique');
    expect(merged(typeql, yaml, inTypeql).texts).toEqual({
      'schema.yaml': edit(yaml, 'true }', 'true, unique: true }'),
    });
  });
});
