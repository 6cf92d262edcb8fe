/** Writers of small archives. They hold no time, so the same files give the same bytes. */
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import type { SourceFile } from '@/core/model';

const BLOCK = 512;

/** Paths must be under 100 bytes. */
function tarHeader(path: string, size: number): Buffer {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, at: number, digits: number): void =>
    void header.write(value.toString(8).padStart(digits, '0'), at);
  header.write(path, 0);
  octal(0o644, 100, 7);
  octal(0, 108, 7);
  octal(0, 116, 7);
  octal(size, 124, 11);
  octal(0, 136, 11);
  header.write(' '.repeat(8), 148);
  header.write('0', 156);
  header.write('ustar\x0000', 257);
  const checksum = header.reduce((sum, byte) => sum + byte);
  octal(checksum, 148, 7);
  return header;
}

export function tarGz(files: SourceFile[]): Buffer {
  const blocks = files.flatMap(({ path, text }) => {
    const data = Buffer.from(text);
    return [tarHeader(path, data.length), data, Buffer.alloc(-data.length & (BLOCK - 1))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}

function littleEndian(bytes: 2 | 4, ...values: number[]): Buffer {
  const buffer = Buffer.alloc(bytes * values.length);
  values.forEach((value, index) => buffer.writeUIntLE(value, index * bytes, bytes));
  return buffer;
}

const ZIP = {
  entry: 0x04034b50,
  listing: 0x02014b50,
  end: 0x06054b50,
  version: 20,
  utf8Names: 0x800,
  deflated: 8,
  firstOf1980: 0x21,
};

export function zip(files: SourceFile[]): Buffer {
  const entries: Buffer[] = [];
  const listings: Buffer[] = [];
  let offset = 0;
  for (const { path, text } of files) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(data);
    const facts = Buffer.concat([
      littleEndian(2, ZIP.version, ZIP.utf8Names, ZIP.deflated, 0, ZIP.firstOf1980),
      littleEndian(4, crc32(data), packed.length, data.length),
      littleEndian(2, name.length, 0),
    ]);
    const entry = Buffer.concat([littleEndian(4, ZIP.entry), facts, name, packed]);
    const place = [littleEndian(2, 0, 0, 0), littleEndian(4, 0, offset)];
    listings.push(
      littleEndian(4, ZIP.listing),
      littleEndian(2, ZIP.version),
      facts,
      ...place,
      name,
    );
    entries.push(entry);
    offset += entry.length;
  }
  const directory = Buffer.concat(listings);
  return Buffer.concat([
    ...entries,
    directory,
    littleEndian(4, ZIP.end),
    littleEndian(2, 0, 0, files.length, files.length),
    littleEndian(4, directory.length, offset),
    littleEndian(2, 0),
  ]);
}
