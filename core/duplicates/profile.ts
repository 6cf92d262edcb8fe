import type { EffectiveProperty, EffectiveType } from '@/core/model';
import { readName, senseOf, slipsOf, wordsOf } from './names';
import type { Name } from './names';
import { GENERIC_PROPERTIES } from './vocabulary';

/** A type as the radar sees it. */
export interface Profile {
  type: EffectiveType;
  name: Name;
  /** By what each is called without the type's own name: `customer_id` of `customer` is `id`. */
  properties: Map<string, EffectiveProperty>;
  /** The players of a link type. Empty for an object type. */
  ends: string;
  /** What it must share with a type that is alike by name or by players. */
  keys: string[];
}

export interface Overlap {
  /** From 0 to 1, with generic properties counting for little. */
  share: number;
  common: string[];
  /** How many of the common ones are not generic. */
  telling: number;
}

const GENERIC_WEIGHT = 0.3;

function endsOf(type: EffectiveType): string {
  if (type.kind === 'objectType') return '';
  const ends = [...type.roles.values()].map(({ players }) => players.map(({ name }) => name));
  return ends.flat().sort().join(' ');
}

/** Versions of a schema share their unchanged types. */
const profiles = new WeakMap<EffectiveType, Profile>();

export function profilesOf(types: readonly EffectiveType[]): Profile[] {
  const known = new Map<string, string[]>();
  const profileOf = (type: EffectiveType): Profile => {
    const name = readName(type.name);
    const properties = new Map<string, EffectiveProperty>();
    for (const property of type.properties.values()) {
      const words = known.get(property.name) ?? wordsOf(property.name);
      known.set(property.name, words);
      const own = words.filter((word, at) => at > 0 || !name.words.includes(word));
      properties.set(senseOf(own.length > 0 ? own : words), property);
    }
    const ends = endsOf(type);
    const names = [name.spelling, name.core, name.sense, ...slipsOf(name)];
    const keys = [...names.map((key) => `name ${key} ${ends}`), ...(ends ? [`ends ${ends}`] : [])];
    return { type, name, properties, ends, keys };
  };
  return types.map((type) => profiles.get(type) ?? profiles.set(type, profileOf(type)).get(type)!);
}

/** What both inherit from one parent or interface is left out: that is reuse, not repetition. */
export function overlapOf(a: Profile, b: Profile): Overlap {
  const common: string[] = [];
  let [inBoth, inEither, telling] = [0, 0, 0];
  const weightOf = (key: string): number => (GENERIC_PROPERTIES.has(key) ? GENERIC_WEIGHT : 1);
  for (const [key, property] of a.properties) {
    const other = b.properties.get(key);
    if (other?.declaredOn === property.declaredOn) continue;
    inEither += weightOf(key);
    if (!other) continue;
    inBoth += weightOf(key);
    common.push(property.name);
    if (!GENERIC_PROPERTIES.has(key) && other.domain.base === property.domain.base) telling++;
  }
  for (const key of b.properties.keys()) if (!a.properties.has(key)) inEither += weightOf(key);
  return { share: inEither === 0 ? 0 : inBoth / inEither, common, telling };
}
