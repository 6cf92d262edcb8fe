/** Turns the names of a schema, which may be anything, into identifiers that differ. */
import type { Outline } from './outline';

/** By code unit, so that the result does not depend on a locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function byName<Item extends { name: string }>(items: Iterable<Item>): Item[] {
  return [...items].sort((a, b) => compareText(a.name, b.name));
}

/** Normalised first, since Python takes two spellings of one letter for the same name. */
export function wordsOf(name: string): string[] {
  return name
    .normalize('NFKC')
    .replace(/(\p{Ll}|\p{Nd})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .split(/(?:[^\p{L}\p{M}\p{Nd}]|\P{XID_Continue})+/u)
    .filter(Boolean);
}

export function capitalise(word: string): string {
  const [first = '', ...rest] = word.toLowerCase();
  return (first.toUpperCase() + rest.join('')).normalize('NFKC');
}

export function pascalCase(name: string): string {
  const joined = wordsOf(name).map(capitalise).join('').normalize('NFKC');
  return /^\p{L}/u.test(joined) ? joined : `X${joined}`;
}

export function snakeCase(name: string): string {
  const joined = wordsOf(name).join('_').toLowerCase().normalize('NFKC');
  return /^\p{L}/u.test(joined) ? joined : `x_${joined}`;
}

/** A scope in which no identifier is given out twice. */
export class Scope {
  private readonly taken = new Set<string>();

  constructor(private readonly isReserved: (identifier: string) => boolean = () => false) {}

  has(identifier: string): boolean {
    return this.taken.has(identifier) || this.isReserved(identifier);
  }

  /** A reserved word gets `_`, and a repeat `_2`. Each suffix is claimed along with the name. */
  claim(wanted: string, suffixes: readonly string[] = []): string {
    const forms = (stem: string): string[] => [stem, ...suffixes.map((suffix) => stem + suffix)];
    let stem = this.isReserved(wanted) ? `${wanted}_` : wanted;
    for (let count = 2; forms(stem).some((form) => this.has(form)); count++) {
      stem = `${wanted}_${count}`;
    }
    for (const form of forms(stem)) this.taken.add(form);
    return stem;
  }

  /** Whatever their order, a name that needs no respelling comes first, then one in snake case. */
  claimAll(
    items: readonly { name: string }[],
    spell: (name: string) => string,
    suffixes?: readonly string[],
  ): Identifiers {
    const rank = (name: string): number =>
      spell(name) === name ? 0 : 1 + Number(snakeCase(name) !== name);
    const ranked = byName(items).map(({ name }) => ({ name, rank: rank(name) }));
    ranked.sort((a, b) => a.rank - b.rank);
    const claimed = new Map(ranked.map(({ name }) => [name, this.claim(spell(name), suffixes)]));
    return (name) => claimed.get(name)!;
  }
}

/** From a name in the schema to its identifier. */
export type Identifiers = (name: string) => string;

export interface Globals {
  type: Identifiers;
  struct: Identifiers;
  enumeration: Identifiers;
  parameters: Identifiers;
  /** The union of all that counts as a type or interface; the type itself if it has no subtype. */
  family: Identifiers;
}

/** Types choose first, since theirs are the names that people write most. */
export function claimGlobals(
  scope: Scope,
  outline: Outline,
  spell: (name: string) => string,
  typeSuffixes: readonly string[],
): Globals {
  const type = scope.claimAll(outline.types, spell, typeSuffixes);
  const struct = scope.claimAll(outline.structs, spell);
  const enumeration = scope.claimAll(outline.enumerations, spell);
  const parameters = scope.claimAll(outline.actions, (name) => `${spell(name)}Parameters`);
  const union = scope.claimAll(outline.families, (name) => `Any${spell(name)}`);
  return { type, struct, enumeration, parameters, family: (name) => union(name) ?? type(name) };
}
