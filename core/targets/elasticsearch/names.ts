/**
 * An index's name is lower case, at most 255 bytes, and free of most punctuation. Readers and writers
 * use the alias, and never the versioned index behind it.
 */
import { sha256 } from '@/core/text';

const LONGEST_PART = 32;

/** What had to be altered, or could be taken for a version, gains a digest that keeps it distinct. */
function namePart(name: string): string {
  const legal = name.toLowerCase().replace(/[^\p{L}\p{N}_-]/gu, '-');
  const isShort = new TextEncoder().encode(name).length <= LONGEST_PART * 2;
  if (legal === name && isShort && !/_v\d+$/.test(name)) return name;
  return `${[...legal].slice(0, LONGEST_PART / 2).join('')}.${sha256(name).slice(0, 8)}`;
}

/** Another Space's names may begin so too: an index's `_meta.space` says whose it is. */
export function indexPrefix(space: string): string {
  return `eom_${namePart(space)}_`;
}

export function indexAlias(space: string, type: string): string {
  return indexPrefix(space) + namePart(type);
}

export function versionedIndex(alias: string, version: number): string {
  return `${alias}_v${version}`;
}

export function sandboxSuffix(sandbox: string): string {
  return `@${namePart(sandbox)}`;
}

/** The alias by which a branch's sandbox reads a type. */
export function sandboxAlias(space: string, type: string, sandbox: string): string {
  return indexAlias(space, type) + sandboxSuffix(sandbox);
}

export function historyIndex(space: string): string {
  return `${indexPrefix(space)}.history`;
}

/** The alias of the indices that a version retired. */
export function archiveAlias(space: string, version: string): string {
  return `${indexPrefix(space)}.archive.${version}`;
}
