import { STORE_PROFILES } from '@/core/targets';
import type { SourceKind } from '@/core/targets';
import { StudioError } from '@/server/platform';

/** As a person gives it: credentials may stand in the URL, and what has a default may be empty. */
export interface AddressInput<Kind extends SourceKind = SourceKind> {
  kind: Kind;
  url: string;
  database?: string;
  username?: string;
  password?: string;
}

/** `url` holds no credentials. */
export type Address<Kind extends SourceKind = SourceKind> = Required<AddressInput<Kind>>;

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** No error repeats the URL, which may hold a password. */
export function readAddress<Kind extends SourceKind>(input: AddressInput<Kind>): Address<Kind> {
  const { title, protocols, example, unit, defaults } = STORE_PROFILES[input.kind];
  const url = URL.canParse(input.url.trim()) ? new URL(input.url.trim()) : undefined;
  if (!url?.hostname || !protocols.includes(url.protocol.slice(0, -1))) {
    throw new StudioError('BAD_REQUEST', `A ${title} address looks like ${example}.`);
  }
  const database = input.database?.trim() || defaults.database;
  if (!database) throw new StudioError('BAD_REQUEST', `Name the ${title} ${unit}.`);
  if (input.kind === 'typedb' && !/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*$/u.test(database)) {
    throw new StudioError(
      'BAD_REQUEST',
      "A TypeDB database's name holds letters, digits, `_` and `-`.",
    );
  }
  const port = url.port || defaults.port;
  const path = input.kind === 'typedb' ? url.pathname.replace(/\/+$/, '') : '';
  return {
    kind: input.kind,
    url: `${url.protocol}//${url.hostname.toLowerCase()}${port ? `:${port}` : ''}${path}`,
    database,
    username: input.username || decoded(url.username) || defaults.username,
    password: input.password || decoded(url.password),
  };
}

/** The same for the usual ways to write one database's address. The store's history tells the rest. */
export function placeOf({ kind, url, database }: Address): string {
  const server = url
    .replace(/^.*?:\/\//, '')
    .replace(/^(localhost|\[::1\])(?=[:/]|$)/, '127.0.0.1');
  return `${kind} ${server} ${kind === 'neo4j' ? database.toLowerCase() : database}`;
}
