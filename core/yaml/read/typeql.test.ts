import { expect, test } from 'vitest';
import { readSchema } from '@/core/read';
import { errorsOf, filesOf } from '@/testing/schema';

test.each([
  ['a block', '|\n      match\n        $s isa shop;\n\n      $c isa shoop;'],
  ['a folded block', '>-\n      match $s isa shop;\n      $c isa shoop;'],
  ['plain lines', 'match $s isa shop;\n      $c isa shoop;'],
  ['double quotes', '"match\\n$n isa shop, has name \\"\\u00e9\\";\\n$c isa shoop;"'],
  ['single quotes', "'match $n isa shop, has name ''a''; $c isa shoop;'"],
])('a mistake in TypeQL written as %s has its exact range', (_, query) => {
  const text = `object_type: shop\nproperties: { name: string }\n---\nconsumer: app\nqueries:\n  - ${query}`;
  const { range } = readSchema(filesOf(text)).diagnostics.find((d) => d.code === 'undefined-name');
  expect(text.slice(range.start, range.end)).toBe('shoop');
});

test('a function has one name', () => {
  const text = 'function: a\ntypeql: |\n  fun b() -> integer: match let $x = 1; return first $x;';
  expect(errorsOf(text)).toMatchObject([{ code: 'conflicting-keys', line: 3, column: 7 }]);
});
