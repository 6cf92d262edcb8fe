import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryTypeqlChange } from '@/testing/arbitrary-typeql';
import { fuzzRuns, mutationsOf } from '@/testing/mutate';
import { readSchema } from './read-schema';
import { readVersions } from './versions';
import type { Version } from './versions';

const SHORTEST_PIECES = 1;

const AWKWARD = `define
attribute name, value string; # @steward ada;
attribute age, value integer;

# @description Someone;
entity person @doc("one;
entity two, and more"), owns name @key,
  # @deprecated
  owns age;
relation friendship, relates friend @card(2);
person plays friendship:friend;
fun people() -> { person }:
match $p isa person;
entity $t;
return { $p };
# @renamed_from firm
entity company, owns name;
entity shop, sub company;
attribute size, value double;
`;

const SLIPS = [...';#"\n\r ', 'end;', 'undefine ', 'x sub entity;\n', 'entity person;\n', 'match '];

function written({ model, diagnostics, inFile }: Version) {
  return JSON.stringify({ model, diagnostics }, (_key, item) => {
    if (item instanceof Map) return [...item];
    return item?.file === undefined ? item : inFile(item);
  });
}

/** Returns whether the file was read in pieces. */
function expectAsIfWhole(before: string, after: string) {
  const sides = [before, after].map((text, side) => [{ path: `v${side}.tql`, text }]);
  const versions = readVersions(sides[0], sides[1], SHORTEST_PIECES);
  versions.forEach((version, side) => {
    const whole = readSchema(sides[side]);
    const diagnostics = whole.diagnostics.filter(({ severity }) => severity === 'error');
    expect(written(version)).toBe(written({ ...whole, diagnostics, inFile: (range) => range }));
  });
  return [...versions[1].model.objectTypes.values()].some(
    ({ declaration }) => declaration.range.file !== 'v1.tql',
  );
}

test('the part of a file that no edit touches is read once, and keeps its place in each', () => {
  const before = 'define\nentity a;\nentity b;\nentity c;\nentity d;\n';
  const after = before.replace('entity a;', 'entity a @abstract;');
  expect(expectAsIfWhole(before, after)).toBe(true);
  const [old, next] = readVersions(
    [{ path: 'schema.tql', text: before }],
    [{ path: 'schema.tql', text: after }],
    SHORTEST_PIECES,
  );
  expect(next.model.objectTypes.get('d')).toBe(old.model.objectTypes.get('d'));
});

test('two unlike schemas read in pieces are as if read whole', () => {
  fc.assert(
    fc.property(arbitraryTypeqlChange, ({ before, after }) => void expectAsIfWhole(before, after)),
    fuzzRuns(60),
  );
});

test('no slip, comment or string makes the pieces mean anything else', () => {
  const samples = [AWKWARD, AWKWARD.replace('"one;\n', '"'), AWKWARD.replaceAll('\n', '\r\n')];
  expect(expectAsIfWhole(samples[1], `${samples[1]}entity more;`)).toBe(true);
  fc.assert(
    fc.property(fc.constantFrom(...samples), mutationsOf(samples, SLIPS), (before, after) => {
      expectAsIfWhole(before, after);
    }),
    fuzzRuns(200),
  );
});

test('an older dialect at the top is still an error of the whole file', () => {
  const text = 'define\nold sub entity;\nentity a;\nentity b;\n';
  expect(expectAsIfWhole(text, `${text}entity c;`)).toBe(false);
});
