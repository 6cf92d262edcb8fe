import { kindOfUrl, STORE_PROFILES } from '@/core/targets/address';
import type { SourceKind } from '@/core/targets/address';
import { CliError } from './output';

export interface AddressOptions {
  database?: string;
  username?: string;
}

export const PASSWORD_HELP = '\nThe password is read from EOM_STORE_PASSWORD, or from the URL.';

/** The protocol says which store it is. A password in an option would show in the process list. */
export function storeAddress<Kind extends SourceKind>(
  url: string,
  kinds: readonly Kind[],
  { database, username }: AddressOptions,
): AddressOptions & { kind: Kind; url: string; password?: string } {
  const kind = kinds.find((candidate) => candidate === kindOfUrl(url));
  if (kind) return { kind, url, database, username, password: process.env.EOM_STORE_PASSWORD };
  const examples = kinds.map(
    (one) => `${STORE_PROFILES[one].example} (${STORE_PROFILES[one].title})`,
  );
  throw new CliError(`Give the store's URL, such as ${examples.join(' or ')}.`, 2);
}
