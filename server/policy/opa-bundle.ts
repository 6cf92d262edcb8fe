import { gunzipSync } from 'node:zlib';

const BLOCK = 512;

/** The compiled module in the tar.gz bundle that `opa build -t wasm` writes. */
export function wasmInBundle(bundle: Uint8Array): Uint8Array {
  const tar = gunzipSync(bundle);
  const field = (start: number, length: number): string =>
    tar.toString('latin1', start, start + length).split('\0')[0]!;
  for (let header = 0; header < tar.length && field(header, 100);) {
    const size = Number.parseInt(field(header + 124, 12), 8);
    const content = header + BLOCK;
    if (/^\/?policy\.wasm$/.test(field(header, 100))) return tar.subarray(content, content + size);
    header = content + Math.ceil(size / BLOCK) * BLOCK;
  }
  throw new Error('The bundle holds no policy.wasm.');
}
