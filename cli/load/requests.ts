/** From the command's arguments to what the server is asked to load. */
import { readFile, stat } from 'node:fs/promises';
import type { Command } from 'commander';
import type { ColumnRule, PlayerRule } from '@/core/loading/mapping';
import { OPTION_NAMES, optionFlag } from '@/core/loading/options';
import type { LoadOptions } from '@/core/loading/options';
import { decodeText } from '@/core/text';
import type { ApiInputs } from '@/server/api';
import { CliError } from '../output';
import { gramiRequests } from './grami';

export interface LoadFlags {
  type?: string[];
  source?: string[];
  column?: string[];
  player?: string[];
  append?: boolean;
  xsd?: string;
  dryRun?: boolean;
  rejects?: string;
  failOnRejects?: boolean;
  resume?: string;
}

export type FileRequest = Omit<ApiInputs['loads']['start']['files'][number], 'upload'> & {
  path: string;
};

function optionsOf(command: Command): LoadOptions {
  const given = OPTION_NAMES.map((name) => {
    const flag = command.options.find(({ long }) => long === optionFlag(name))!;
    return [name, command.getOptionValue(flag.attributeName())];
  });
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

function columnRule(text: string): ColumnRule {
  const [, property, column] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (property && column) return { property, column };
  throw new CliError(`Write --column as property=column, not "${text}".`, 2);
}

/** What is left out is filled in by the server: the role's player, and its key. */
function playerRule(text: string): PlayerRule {
  const [, role, column, type = '', property = ''] =
    /^([^=]+)=(.+?)(?::(?:([^:.]+)\.)?([^:.]+))?$/.exec(text) ?? [];
  if (role && column) return { role, type, by: [{ property, column }] };
  throw new CliError(
    `Write --player as role=column or role=column:type.property, not "${text}".`,
    2,
  );
}

async function requireFile(path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new CliError(`There is no file ${path}.`, 2);
  if (found.isDirectory()) throw new CliError(`${path} is a folder. Name the files in it.`, 2);
}

export async function requestsOf(
  paths: string[],
  flags: LoadFlags,
  command: Command,
): Promise<FileRequest[]> {
  const options = optionsOf(command);
  const { type, source } = flags;
  const names = source ?? type;
  if (!names) {
    const requests = await gramiRequests(paths);
    if (!requests) throw new CliError('Say what the rows become, with --type or --source.', 2);
    return requests.map((request) => ({ ...request, options: { ...request.options, ...options } }));
  }
  if (source && type)
    throw new CliError('A source names its type: give --source or --type, not both.', 2);
  if (names.length > 1 && names.length !== paths.length) {
    throw new CliError(
      `Give one ${source ? '--source' : '--type'} for all files, or one for each.`,
      2,
    );
  }
  for (const path of [...paths, flags.xsd ?? []].flat()) await requireFile(path);
  const xsd = flags.xsd && decodeText(await readFile(flags.xsd));
  return paths.map((path, at) => ({
    path,
    [source ? 'source' : 'type']: names[at] ?? names[0],
    mode: flags.append ? 'append' : undefined,
    columns: flags.column?.map(columnRule),
    players: flags.player?.map(playerRule),
    options,
    xsd,
  }));
}
