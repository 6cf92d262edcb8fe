import { describe, expect, it } from 'vitest';
import { compilePattern } from './pattern';

describe('compilePattern', () => {
  it('matches anywhere unless it is anchored', () => {
    expect(compilePattern('b').test('abc')).toBe(true);
    expect(compilePattern('^b').test('abc')).toBe(false);
  });

  it('reads Unicode escapes and classes', () => {
    expect(compilePattern(String.raw`^\u00e9\u{1F600}\p{Han}\\u0041$`).test('é😀顧\\u0041')).toBe(
      true,
    );
  });

  it('answers where a backtracking engine never would', () => {
    expect(compilePattern('^(a+)+$').test(`${'a'.repeat(5000)}!`)).toBe(false);
  });

  it('says why a pattern cannot be used', () => {
    expect(compilePattern('(a').error).toContain('missing closing )');
    expect(compilePattern('(a)\\1').error).toContain('linear time');
  });
});
