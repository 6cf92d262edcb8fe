import { describe, expect, it } from 'vitest';
import { applyTextEdits, positionFinder } from './source';

const edit = (start, end, text) => ({ range: { file: 'a', start, end }, text });

describe('source text', () => {
  it('counts lines that end in LF, CRLF or CR', () => {
    expect([0, 2, 6, 7, 8].map(positionFinder('a\nb\r\nc\rd'))).toEqual([
      { line: 1, column: 1 },
      { line: 2, column: 1 },
      { line: 3, column: 2 },
      { line: 4, column: 1 },
      { line: 4, column: 2 },
    ]);
  });

  it('applies edits to the original offsets, and leaves other files the same objects', () => {
    const files = [
      { path: 'a', text: 'one two' },
      { path: 'b', text: 'x' },
    ];
    const edited = applyTextEdits(files, [edit(4, 7, '2'), edit(0, 0, '['), edit(0, 0, '(')]);
    expect(edited[0].text).toBe('[(one 2');
    expect(edited[1]).toBe(files[1]);
  });

  it('refuses edits that overlap', () => {
    expect(() =>
      applyTextEdits([{ path: 'a', text: 'abc' }], [edit(0, 2, ''), edit(1, 3, '')]),
    ).toThrow('overlap');
  });
});
