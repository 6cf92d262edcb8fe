import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { gramiKind, readGrami } from '@/core/loading/grami';
import { decodeText } from '@/core/text';
import { CliError } from '../output';
import type { FileRequest } from './requests';

const LARGEST_CONFIGURATION = 2 ** 23;

interface Configuration {
  file: string;
  text: string;
  kind: ReturnType<typeof gramiKind>;
}

async function configurationsAt(place: string): Promise<Configuration[]> {
  const found = await stat(place).catch(() => undefined);
  if (!found) throw new CliError(`There is no file ${place}.`, 2);
  if (!found.isDirectory()) {
    const text =
      found.isFile() && found.size < LARGEST_CONFIGURATION ? decodeText(await readFile(place)) : '';
    return [{ file: place, text, kind: gramiKind(text) }];
  }
  const entries = await readdir(place, { withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory() && entry.name.endsWith('.json'));
  return (
    await Promise.all(files.map(({ name }) => configurationsAt(path.join(place, name))))
  ).flat();
}

/** GraMi reads a path from where it was run; a copied project has its files near the configuration. */
function locate(dataPath: string, folder: string): string {
  const parts = dataPath.split(/[\\/]/);
  const nearby = parts.map((_, at) => path.join(folder, ...parts.slice(at)));
  const found = [dataPath, ...nearby].find((candidate) => existsSync(candidate));
  if (found) return found;
  throw new CliError(
    `The configuration names ${dataPath}, which is neither there nor in ${folder}.`,
  );
}

/** Undefined where the paths are not GraMi's files. One of the two is enough, if the other lies beside it. */
export async function gramiRequests(paths: string[]): Promise<FileRequest[] | undefined> {
  const given = (await Promise.all(paths.map(configurationsAt))).flat().filter(({ kind }) => kind);
  if (!given[0]) return undefined;
  const beside = await configurationsAt(path.dirname(given[0].file));
  const [data, processor] = (['data', 'processor'] as const).map((wanted) => {
    const among = given.some(({ kind }) => kind === wanted) ? given : beside;
    const [only, other] = among.filter(({ kind }) => kind === wanted);
    if (only && !other) return only;
    throw new CliError(`Name one ${wanted} configuration of GraMi's.`, 2);
  }) as [Configuration, Configuration];
  return readGrami(data.text, processor.text).map(({ dataPath, mapping }) => ({
    ...mapping,
    path: locate(dataPath, path.dirname(data.file)),
    isExact: true,
  }));
}
