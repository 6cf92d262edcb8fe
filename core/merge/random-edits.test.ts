/** Random pairs of edits to real text, judged by `diffModels`, which shares no code with the merge. */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { author } from '@/core/authoring';
import { diffModels } from '@/core/diff';
import { allTypes } from '@/core/model';
import { withChanges } from '@/core/repository';
import { emitTypeql } from '@/core/typeql';
import { emitYaml } from '@/core/yaml';
import { arbitrarySchema } from '@/testing/arbitrary-schema';
import { corpusSchemas, readCorpus } from '@/testing/corpus';
import { fuzzRuns } from '@/testing/mutate';
import { errorsOf, filesOf, modelOf } from '@/testing/schema';
import { mergeFiles } from '.';

const roll = fc.noBias(fc.nat(9999));
const steps = fc.array(fc.tuple(roll, roll, roll), { minLength: 1, maxLength: 3 });

/** Few targets, so that the two sides often meet. */
function intentFor(model, side, [what, where, which]) {
  const types = allTypes(model).slice(0, 3);
  const { name: type, declaration } = types[where % types.length];
  const property = declaration.properties[which % Math.min(2, declaration.properties.length)]?.name;
  const change = (values) => ({ do: 'changeProperty', type, property, values });
  const intents = [
    {
      do: 'addType',
      file: declaration.range.file,
      values: { name: `${side}_type`, parent: types[0].name },
    },
    {
      do: 'addLink',
      values: {
        name: `${side}_link`,
        from: type,
        to: types[0].name,
        shape: 'one_to_many',
        description: '',
      },
    },
    {
      do: 'addProperty',
      type,
      values: { name: `${side}_${which % 2}`, type: 'integer', min: '1' },
    },
    { do: 'changeType', type, values: { description: `By ${side}, "quoted".` } },
    { do: 'changeType', type, values: { steward: `${side}@example.com` } },
    { do: 'changeType', type, values: { name: `${side}_renamed` } },
    change({ required: true }),
    change({ many: true }),
    change({ deprecated: true, sunset: '2099-01-01' }),
    change({ description: `By ${side}.` }),
    change({ name: `${side}_property` }),
  ];
  return intents[what % intents.length];
}

/** Undefined when an intent is refused. */
function carryOut(files, intents, published) {
  for (const intent of intents) {
    const authored = author(files, intent, { published });
    expect(authored.refusal ?? '').not.toContain('cannot be changed from here');
    if ('refusal' in authored) return undefined;
    files = withChanges(files, authored.changes);
  }
  return files;
}

/** The other side's intents, speaking of things by the names that `first` gave them. */
function after(first, intents) {
  const renames = first.filter((intent) => intent.do.startsWith('change') && intent.values.name);
  const type = (name) =>
    renames.find((one) => one.do === 'changeType' && one.type === name)?.values.name ?? name;
  return intents.map((intent) => {
    const { parent, from, to } = intent.values;
    const renamed = renames.find(
      (one) => one.property && one.property === intent.property && one.type === intent.type,
    );
    const values = {
      ...intent.values,
      ...(parent && { parent: type(parent) }),
      ...(from && { from: type(from), to: type(to) }),
    };
    return {
      ...intent,
      type: type(intent.type),
      property: renamed?.values.name ?? intent.property,
      values,
    };
  });
}

function commented(files, note) {
  const pattern = /^(?=object_type:|entity )/m;
  return files.map(({ path, text }) => ({ path, text: text.replace(pattern, `# ${note}\n`) }));
}

const sameMeaning = (a, b) => diffModels(modelOf(a), modelOf(b)).edits.length === 0;

function check(base, oursSteps, theirsSteps, restyle = (files) => files) {
  const model = modelOf(base);
  const mine = oursSteps.map((step) => intentFor(model, 'ours', step));
  const others = theirsSteps.map((step) => intentFor(model, 'theirs', step));
  const edited = [carryOut(base, mine, model), carryOut(base, others, model)];
  fc.pre(edited.every(Boolean));
  const [ours, theirs] = [
    commented(restyle(edited[0]), 'ours was here'),
    commented(edited[1], 'theirs was here'),
  ];
  const { files, conflicts } = mergeFiles({ base, ours, theirs });

  // Where the order of the two makes no difference, there is one right answer.
  const inTurn = [
    carryOut(edited[0], after(mine, others), model),
    carryOut(edited[1], after(others, mine), model),
  ];
  const commute = inTurn.every(Boolean) && sameMeaning(inTurn[0], inTurn[1]);
  // In TypeQL `required` and `many` are one `@card`, which both sides then state.
  const isCard = ({ clashes }) => clashes.every(({ facet }) => facet.endsWith('.cardinality'));
  if (commute) expect(conflicts.filter((conflict) => !isCard(conflict))).toEqual([]);
  if (conflicts.length === 0) {
    expect(errorsOf(files)).toEqual([]);
    for (const expected of inTurn.filter(Boolean))
      expect(diffModels(modelOf(expected), modelOf(files)).edits).toEqual([]);
    const text = files.map((file) => file.text).join('\n');
    for (const comment of [...ours, ...theirs].flatMap(
      (file) => file.text.match(/# \w+ was here/g) ?? [],
    ))
      expect(text).toContain(comment);
    return;
  }
  for (const take of ['ours', 'theirs']) {
    const settled = mergeFiles({ base, ours, theirs, take });
    expect([settled.conflicts, errorsOf(settled.files)]).toEqual([[], []]);
  }
}

/** Shrinking a schema takes minutes, and the first failure is small enough to read. */
const runs = (count) => ({ ...fuzzRuns(count), endOnFailure: true });

const inYaml = (files) => filesOf({ 'moved.yaml': emitYaml(modelOf(files).schema) });
function inTypeql(files) {
  const { text, rest } = emitTypeql(modelOf(files));
  return filesOf({ 'moved.tql': text, 'rest.yaml': emitYaml(rest) });
}

describe('a merge equals the two sides’ edits made in turn', () => {
  it('in YAML', () => {
    fc.assert(fc.property(arbitrarySchema, steps, steps, check), runs(40));
  });

  it('when one side moves and reformats everything', () => {
    fc.assert(
      fc.property(arbitrarySchema, steps, steps, (...given) => check(...given, inYaml)),
      runs(20),
    );
  });

  it('in TypeQL with local properties', () => {
    fc.assert(fc.property(arbitrarySchema.map(inTypeql), steps, steps, check), runs(20));
  });

  it('when one side changes language', () => {
    fc.assert(
      fc.property(arbitrarySchema, steps, steps, (...given) => check(...given, inTypeql)),
      runs(20),
    );
  });

  it.each(corpusSchemas().filter((name) => /bookstore.tql|network.tql/.test(name)))(
    'in %s',
    (name) => {
      const base = filesOf({ 'schema.tql': readCorpus(name) });
      fc.assert(
        fc.property(steps, steps, (a, b) => check(base, a, b)),
        runs(6),
      );
      fc.assert(
        fc.property(steps, steps, (a, b) => check(base, a, b, inYaml)),
        runs(3),
      );
      fc.assert(
        fc.property(steps, steps, (a, b) => check(inYaml(base), a, b, inTypeql)),
        runs(3),
      );
    },
  );
});
