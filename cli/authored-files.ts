/** A Space's files on this computer's disk: its schema, and its own rules. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '@/core/model';
import { isBinaryFile, isPolicyFile } from '@/core/repository';
import { decodeText } from '@/core/text';
import { readSchemaPath, writeFiles } from './files';

export function readAuthoredFiles(target: string, options?: { allowEmpty: boolean }): SourceFile[] {
  const { files } = readSchemaPath(target, options);
  const policies = path.join(target, 'policies');
  const rules = (existsSync(`${policies}/.`) ? readdirSync(policies) : [])
    .map((name) => `policies/${name}`)
    .filter(isPolicyFile)
    .map((name) => {
      const bytes = readFileSync(path.join(target, name));
      return {
        path: name,
        text: isBinaryFile(name) ? bytes.toString('base64') : decodeText(bytes),
      };
    });
  return [...files, ...rules];
}

export function writeAuthoredFiles(folder: string, files: readonly SourceFile[]): void {
  writeFiles(
    folder,
    files.filter((file) => !isBinaryFile(file.path)),
  );
  for (const file of files.filter(({ path }) => isBinaryFile(path) && isPolicyFile(path))) {
    mkdirSync(path.join(folder, 'policies'), { recursive: true });
    writeFileSync(path.join(folder, file.path), Buffer.from(file.text, 'base64'));
  }
}
