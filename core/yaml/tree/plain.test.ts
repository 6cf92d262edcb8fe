import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERY_KIND } from '@/testing/every-kind';
import { fuzzRuns, mutationsOf, YAML_PIECES } from '@/testing/mutate';
import { parseInGeneral } from './general';
import { parsePlain } from './plain';

const SAMPLES = [
  ...EVERY_KIND['schema.yaml'].split('---\n'),
  '---\r\n# c\r\na: # c\r\n- b: 1\r\n  c:\r\n  d: \'x\'\r\n-   "e"\r\nf: -1 # c\r\n',
  "a: |\n  b\n\n   c\n\nd: >\n  e\n  f\ng:\n- |-\n  h\n- \"i\\n\\\"j\"\n- 'k''l'",
];

const whole = (text) => ({ start: 0, end: text.length });

function expectAgreement(text) {
  const plain = parsePlain(text, whole(text));
  if (!plain) return false;
  expect([plain]).toEqual(parseInGeneral({ path: 'a.yaml', text }, whole(text), { left: 1e6 }));
  return true;
}

test('reads ordinary files itself, to the same tree and offsets as the yaml package', () => {
  expect(SAMPLES.filter((sample) => !expectAgreement(sample))).toEqual([]);
});

test('agrees with the yaml package on whatever it does not decline', () => {
  let accepted = 0;
  const oneDocument = mutationsOf(SAMPLES, YAML_PIECES).filter(
    (text) => !/\n---|\r(?!\n)/.test(text),
  );
  fc.assert(
    fc.property(oneDocument, (text) => {
      if (expectAgreement(text)) accepted += 1;
    }),
    fuzzRuns(4000),
  );
  expect(accepted).toBeGreaterThan(500);
});
