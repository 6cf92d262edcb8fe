import { randomBytes } from 'node:crypto';
import { promises as files } from 'node:fs';
import path from 'node:path';
import type { PromiseFsClient } from 'isomorphic-git';

/**
 * isomorphic-git writes in place and takes any object file that exists for whole, so a write that
 * was cut short would stay broken for ever. Here a file appears only once it is complete.
 */
async function writeFile(file: string, content: string | Uint8Array): Promise<void> {
  // Git itself passes over names of this form, among objects and among refs.
  const name = `tmp_obj_${randomBytes(6).toString('hex')}.lock`;
  const draft = path.join(path.dirname(file), name);
  try {
    await files.writeFile(draft, content, { flush: true });
    await files.rename(draft, file);
  } catch (error) {
    await files.rm(draft, { force: true });
    throw error;
  }
}

export const atomicFs: PromiseFsClient = { promises: { ...files, writeFile } };
