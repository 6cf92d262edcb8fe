import { execFile } from 'node:child_process';
import { readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { messageOf } from '../../errors';
import { relaxLibraryVersions } from './elf';

export interface Programs {
  server: string;
  module: string;
}

function bundledFolder(): string {
  const platform = `${process.platform}-${process.arch}`;
  // Reached this way so that bundlers leave the look-up for run time.
  const { resolve } = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  try {
    return path.join(path.dirname(resolve(`@falkordblite/${platform}/package.json`)), 'bin');
  } catch {
    throw new Error(`No FalkorDB build is installed for this platform (${platform}).`);
  }
}

/** Why a server program cannot host FalkorDB, which needs Redis 7.2 or later. */
async function faultOf(server: string): Promise<string | undefined> {
  try {
    const { stdout } = await promisify(execFile)(server, ['--version'], { timeout: 30_000 });
    const [, major = 0, minor = 0] = /v=(\d+)\.(\d+)/.exec(stdout)?.map(Number) ?? [];
    return major * 100 + minor >= 702 ? undefined : `version ${major}.${minor} is too old`;
  } catch (error) {
    return messageOf(error).trim().split('\n').at(-1);
  }
}

async function writeRelaxedCopy(original: string, folder: string): Promise<string> {
  const copy = path.join(folder, 'redis-server');
  await writeFile(`${copy}.new`, relaxLibraryVersions(await readFile(original)), { mode: 0o700 });
  await rename(`${copy}.new`, copy);
  return copy;
}

/** The bundled server as it is, else a new enough one on PATH, else an adjusted copy in `folder`. */
export async function findPrograms(folder: string): Promise<Programs> {
  const bin = bundledFolder();
  const bundled = path.join(bin, 'redis-server');
  const module = path.join(bin, 'falkordb.so');
  for (const server of [bundled, 'redis-server', 'valkey-server']) {
    if (!(await faultOf(server))) return { server, module };
  }
  const server = await writeRelaxedCopy(bundled, folder);
  const fault = await faultOf(server);
  if (!fault) return { server, module };
  throw new Error(
    `The bundled FalkorDB server does not run on this system (${fault}), ` +
      'and there is no redis-server or valkey-server 7.2 or later on PATH.',
  );
}
