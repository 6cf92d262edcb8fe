import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';

export interface Secrets {
  encrypt(text: string): string;
  decrypt(sealed: string): string;
  /** A key of its own for each purpose, such as signing cookies. */
  keyFor(purpose: string): string;
  /** For a backup. */
  masterKeys(): string[];
  /** Keeps a backup's keys after the installation's own, so that its secrets can be read. */
  adopt(keys: string[]): Promise<void>;
}

const CIPHER = 'aes-256-gcm';
const STORED = 'stored secrets';

function derive(master: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', master, '', purpose, 32));
}

function open(master: string, bytes: Buffer): string | undefined {
  const decipher = createDecipheriv(CIPHER, derive(master, STORED), bytes.subarray(0, 12));
  decipher.setAuthTag(bytes.subarray(12, 28));
  try {
    return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}

/** `file` has a key on each line, the installation's own first. It is made on first use. */
export async function openSecrets(file: string): Promise<Secrets> {
  const masterKeys = (): string[] => readFileSync(file, 'utf8').trim().split(/\s+/);
  async function save(keys: string[]): Promise<void> {
    await writeFile(`${file}.new`, `${[...new Set(keys)].join('\n')}\n`, {
      mode: 0o600,
      flush: true,
    });
    await rename(`${file}.new`, file);
  }
  if (!existsSync(file)) await save([randomBytes(32).toString('hex')]);
  const [own = ''] = masterKeys();

  return {
    masterKeys,
    adopt: (keys) => save([...masterKeys(), ...keys]),
    keyFor: (purpose) => derive(own, purpose).toString('hex'),
    encrypt(text) {
      const nonce = randomBytes(12);
      const cipher = createCipheriv(CIPHER, derive(own, STORED), nonce);
      const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
      return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
    },
    decrypt(sealed) {
      const bytes = Buffer.from(sealed, 'base64');
      // The file is read anew, since another replica may have restored a backup.
      const text =
        open(own, bytes) ??
        masterKeys()
          .map((key) => open(key, bytes))
          .find((found) => found !== undefined);
      if (text !== undefined) return text;
      throw new Error(
        'A stored secret cannot be read: secret.key is not the one that it was saved with.',
      );
    },
  };
}
