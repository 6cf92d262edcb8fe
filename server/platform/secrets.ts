import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, rename, writeFile } from 'node:fs/promises';

export interface Secrets {
  encrypt(text: string): string;
  decrypt(sealed: string): string;
  /** A key of its own for each purpose, such as signing cookies. */
  keyFor(purpose: string): string;
}

const CIPHER = 'aes-256-gcm';

/** Reads the installation's key from `file`, making it on first use. */
export async function openSecrets(file: string): Promise<Secrets> {
  if (!existsSync(file)) {
    await writeFile(`${file}.new`, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
    await rename(`${file}.new`, file);
  }
  const master = (await readFile(file, 'utf8')).trim();
  const derive = (purpose: string): Buffer =>
    Buffer.from(hkdfSync('sha256', master, '', purpose, 32));
  const key = derive('stored secrets');
  return {
    keyFor: (purpose) => derive(purpose).toString('hex'),
    encrypt(text) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv(CIPHER, key, nonce);
      const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
      return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
    },
    decrypt(sealed) {
      const bytes = Buffer.from(sealed, 'base64');
      const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, 12));
      decipher.setAuthTag(bytes.subarray(12, 28));
      return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
    },
  };
}
