import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fuzzRuns, YAML_PIECES } from '@/testing/mutate';
import { printBlock } from './layout';

const text = fc
  .array(fc.constantFrom('a', 'b c', 'yes', '1', '$', '\uD800', ...YAML_PIECES), { maxLength: 6 })
  .map((pieces) => pieces.join(''));

test('any text stays that text for other YAML tools, wherever it stands', () => {
  fc.assert(
    fc.property(text, text, (key, value) => {
      const places = { block: value, flow: { value }, list: [value], items: [{ value }] };
      const printed = printBlock({ ...places, named: new Map([[key, value]]) });
      const { named, ...others } = parse(printed);
      expect(others).toEqual(places);
      expect(Object.entries(named)).toEqual([[key, value]]);
    }),
    fuzzRuns(1000),
  );
});
