/**
 * FalkorDB puts no constraint on a name with a hyphen, so stores spell it with an underscore. Where
 * two names would then be one, the hyphen is spelled `$`, and an edge type keeps its case.
 */
import { allTypes } from '@/core/model';
import type { EffectiveType, Model } from '@/core/model';
import { LINK_EDGE_PREFIX, LINK_NODE_PREFIX, OBJECT_PREFIX } from './names';

export interface Spelling {
  nodeLabel(kind: EffectiveType['kind'], name: string): string;
  edgeType(name: string): string;
  key(name: string): string;
  /** No name has to be spelt apart from another. */
  isPlain: boolean;
}

const plain = (name: string): string => name.replaceAll('-', '_');
const upper = (name: string): string => plain(name).toUpperCase();
const distinct = (name: string): string => name.replaceAll('-', '$');

function clashes(names: Iterable<string>, spell: (name: string) => string): string[] {
  const first = new Map<string, string>();
  const found: string[] = [];
  for (const name of names) {
    const spelt = spell(name);
    const other = first.get(spelt);
    if (other === undefined) first.set(spelt, name);
    else found.push(other, name);
  }
  return found;
}

const knownKeyClashes = new WeakMap<EffectiveType, string[]>();

function keyClashes(type: EffectiveType): string[] {
  if (!knownKeyClashes.has(type)) knownKeyClashes.set(type, clashes(type.properties.keys(), plain));
  return knownKeyClashes.get(type)!;
}

export function spellingOf(model: Model): Spelling {
  const types = allTypes(model);
  const labels = new Set(
    clashes(
      types.map(({ name }) => name),
      plain,
    ),
  );
  const edges = new Set(clashes(model.linkTypes.keys(), upper));
  const keys = new Set(types.flatMap(keyClashes));
  return {
    isPlain: labels.size + edges.size + keys.size === 0,
    nodeLabel: (kind, name) =>
      (kind === 'objectType' ? OBJECT_PREFIX : LINK_NODE_PREFIX) +
      (labels.has(name) ? distinct(name) : plain(name)),
    edgeType: (name) => LINK_EDGE_PREFIX + (edges.has(name) ? distinct(name) : upper(name)),
    // One leading underscore marks the studio's own keys.
    key: (name) =>
      (name.startsWith('_') ? '_' : '') + (keys.has(name) ? distinct(name) : plain(name)),
  };
}
