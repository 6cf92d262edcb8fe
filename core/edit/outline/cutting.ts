/** What the outlines of both languages are cut with. */

export const TRAIL = /[ \t]*#.*/y;

/** What a sticky pattern matches at an offset; empty where it does not. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

const TYPE_KINDS = new Set(['object_type', 'link_type', 'shared_property', 'entity', 'relation']);

/** The same in both languages, so that a definition is known again after a change of language. */
export function definitionKey(kindKey: string, name: string): string {
  return `${TYPE_KINDS.has(kindKey) ? 'type' : kindKey} ${name}`;
}
