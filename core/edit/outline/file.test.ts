import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasErrors } from '@/core/model';
import { parseTypeqlFile } from '@/core/typeql';
import { parseYaml } from '@/core/yaml';
import { corpusCases, corpusSchemas, readCorpus } from '@/testing/corpus';
import { EVERY_KIND } from '@/testing/every-kind';
import { fuzzRuns, mutationsOf, YAML_PIECES } from '@/testing/mutate';
import { outlineFile, printOutline } from './file';

const ODD_YAML = [
  '',
  '# only this',
  '%YAML 1.2\n---\nobject_type: a\n...\n---\n# none\n--- # b\nobject_type: b\n---\n',
  '- object_type: a # one\n\n# two\n-\n  object_type: b\n  implements:\n  - x\n  - [y]\n',
  '{ "object_type": "a",\n  "properties": { x: {type: string,}, # c, d\n   y: string\n  , z } }',
  'object_type: a\ndescription: |+ # kept\n  # text\n\nproperties: &all\n  x: &s { type: string }\n  y: *s # same\n  z: { <<: *s, many: true }\n  w:\n',
];

function roundTrip(path, text) {
  const outline = outlineFile({ path, text });
  return outline && printOutline(outline);
}

it.each([...ODD_YAML, ...Object.values(EVERY_KIND)])('loses nothing of YAML (%#)', (text) => {
  expect(roundTrip('a.yaml', text)).toBe(text);
  expect(roundTrip('a.yaml', text.replaceAll('\n', '\r\n'))).toBe(text.replaceAll('\n', '\r\n'));
});

it('loses nothing of any YAML without a fault', () => {
  const check = (text) => {
    fc.pre(
      !text.includes('\r') && parseYaml({ path: 'a.yaml', text }).every(({ error }) => !error),
    );
    expect(roundTrip('a.yaml', text)).toBe(text);
  };
  fc.assert(fc.property(mutationsOf(ODD_YAML, YAML_PIECES), check), fuzzRuns(300));
});

it('loses nothing of TypeQL', () => {
  const odd =
    'define entity a # x, y\n , owns b # z\n @key ,; struct s: f value string?, g value date;\nend; undefine owns b from a;';
  const scripts = corpusCases('typeql-conformance.json').filter(
    ({ script }) => !hasErrors(parseTypeqlFile({ path: 'a.tql', text: script }).diagnostics),
  );
  for (const text of [
    odd,
    '',
    'define',
    ...corpusSchemas().map(readCorpus),
    ...scripts.map(({ script }) => script),
  ]) {
    expect(roundTrip('a.tql', text)).toBe(text);
  }
});
