import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { setOption } from '@/core/loading';
import { decodeWindows1252, sniffUtf16 } from '@/core/text';
import { messageOf } from '@/server/platform';
import { unreadable } from './rows';

const CHUNK_BYTES = 2 ** 16;
const XML_ENCODING = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/;
const BINARY = /^(PK\x03\x04|\xD0\xCF\x11\xE0|%PDF-|PAR1\x15|BZh\d1AY|\xFD7zXZ)/; // eslint-disable-line no-control-regex
const UTF_32 = /^(\xFF\xFE\0\0|\0\0\xFE\xFF)/;

async function isGzip(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0);
    return buffer[0] === 0x1f && buffer[1] === 0x8b;
  } finally {
    await file.close();
  }
}

/** The file's content, unpacked, with how far into the file each piece lies. */
async function* readBytes(path: string): AsyncGenerator<{ bytes: Buffer; offset: number }> {
  const isPacked = await isGzip(path);
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const content = isPacked
    ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => {})
    : file;
  try {
    for await (const bytes of content) yield { bytes, offset: file.bytesRead };
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    throw unreadable(`The gzip file is damaged or cut short: ${messageOf(error)}.`);
  }
}

function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 200);
  if (BINARY.test(start)) {
    throw unreadable('This is a workbook, archive or other binary file. Save its rows as CSV.');
  }
  if (UTF_32.test(start)) throw unreadable('The file is in UTF-32. Save it as UTF-8.');
  if (start.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  const declared = XML_ENCODING.exec(start)?.[1];
  return sniffUtf16(head) ?? (declared && !/^utf/i.test(declared) ? declared : undefined);
}

/**
 * Reads the whole file, because its first accent may be on its last line, and so that a damaged
 * archive is refused before anything is written. Undefined where it is in an unknown code page.
 */
export async function detectEncoding(path: string): Promise<string | undefined> {
  const decoder = new TextDecoder();
  const seen = { valid: 0, invalid: 0, inRuns: 0 };
  let marked: string | undefined;
  let isFirst = true;
  for await (const { bytes } of readBytes(path)) {
    if (isFirst) marked = markedEncoding(bytes);
    isFirst = false;
    if (marked || isAscii(bytes)) continue;
    for (const [run] of decoder.decode(bytes, { stream: true }).matchAll(/\P{ASCII}+/gu)) {
      const invalid = run.split('\uFFFD').length - 1;
      seen.invalid += invalid;
      seen.valid += run.length - invalid;
      if (run.length > 2) seen.inRuns += invalid;
    }
  }
  if (marked) return marked;
  if (seen.invalid === 0 || seen.valid > seen.invalid) return 'utf-8';
  // Western accents stand alone or in pairs; whole words of other bytes are another script.
  return seen.inRuns > seen.invalid / 2 ? undefined : 'windows-1252';
}

function decoderFor(encoding: string): (bytes?: Buffer) => string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw unreadable(
      `\`${encoding}\` is not a known encoding. ${setOption('encoding')} to one such as utf-8.`,
      'encoding',
    );
  }
  if (decoder.encoding === 'windows-1252')
    return (bytes) => (bytes ? decodeWindows1252(bytes) : '');
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/** Pieces of text, none of which ends between the two halves of a Windows line break. */
export async function* readText(
  path: string,
  encoding: string,
): AsyncGenerator<{ text: string; offset: number }> {
  const decode = decoderFor(encoding);
  let held = '';
  let reached = 0;
  for await (const { bytes, offset } of readBytes(path)) {
    const text = held + decode(bytes);
    held = text.endsWith('\r') ? '\r' : '';
    reached = offset;
    yield { text: held ? text.slice(0, -1) : text, offset };
  }
  yield { text: held + decode(), offset: reached };
}
