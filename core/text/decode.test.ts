import { expect, test } from 'vitest';
import { decodeText } from './decode';

const TEXT = 'description: Café “€5”\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-32LE', utf32(`\uFEFF${TEXT}`)],
  ['UTF-32BE', utf32(`\uFEFF${TEXT}`).swap32()],
  ['Windows-1252', Buffer.from('description: Caf\xE9 \x93\x805\x94\r\n', 'latin1')],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('a stray NUL does not make a file UTF-16', () => {
  expect(decodeText(Buffer.from(`${TEXT}\0`))).toBe(`${TEXT}\0`);
});

test('a stray byte does not spoil the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xeb)]))).toBe(`${TEXT}\uFFFD`);
});
