import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Tests on real inputs read them from `EOM_CORPUS`, and are skipped without it. */
export const hasCorpus = Boolean(process.env.EOM_CORPUS);

export function corpusPath(name: string) {
  return path.resolve(process.env.EOM_CORPUS ?? '', name);
}

export function readCorpus(name: string) {
  return readFileSync(corpusPath(name), 'utf8');
}

/** The cases of a JSON file; none without a corpus. */
export function corpusCases(name: string) {
  return hasCorpus ? JSON.parse(readCorpus(name)) : [];
}

/** The names of the TypeQL schemas, such as `typeql/bookstore.tql`; none without a corpus. */
export function corpusSchemas() {
  if (!hasCorpus) return [];
  return readdirSync(corpusPath('typeql'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.tql'))
    .map((name) => `typeql/${name}`);
}
