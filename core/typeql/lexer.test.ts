import { describe, expect, it } from 'vitest';
import { tokenize } from './lexer';
import { printPattern, readPattern, readString } from './strings';

const show = (text) => tokenize(text).map(({ kind, text }) => `${kind} ${text}`);

describe('tokenize', () => {
  it('tells ranges from fractions, and dates from arithmetic', () => {
    expect(show('1..2.5 3dec 2024-01-02T10:00 Europe/London PT1.5S')).toEqual([
      'number 1',
      'symbol ..',
      'number 2.5',
      'number 3dec',
      'date 2024-01-02T10:00 Europe/London',
      'name PT1.5S',
    ]);
  });

  it('reads names of any script, and keeps comments out of strings', () => {
    expect(show('顧客-𐐀 $größe isa! "a # b" # c\r@key')).toEqual([
      'name 顧客-𐐀',
      'variable $größe',
      'name isa!',
      'string "a # b"',
      'comment # c',
      'annotation @key',
    ]);
  });

  it('lets a string span lines, but cuts one that lacks its closing quote', () => {
    expect(show('"a\nb")')).toEqual(['string "a\nb"', 'symbol )']);
    expect(show('"a);\n("b")')).toEqual([
      'unclosed-string "a);',
      'symbol (',
      'string "b"',
      'symbol )',
    ]);
  });
});

describe('strings', () => {
  it('unescapes text, but leaves the backslashes of a pattern', () => {
    expect(readString(String.raw`"a\n\u00e9\"\\"`)).toBe('a\né"\\');
    expect(readString(String.raw`"\d"`)).toBeUndefined();
    expect(readPattern(String.raw`"\d\\\""`)).toBe(String.raw`\d\\"`);
  });

  it.each([String.raw`\d"`, String.raw`a\"b`, String.raw`\\`, "it's"])(
    'prints the pattern %s',
    (pattern) => {
      const printed = printPattern(pattern);
      expect(show(printed)).toEqual([`string ${printed}`]);
      expect(readPattern(printed)).toBe(pattern);
    },
  );
});
