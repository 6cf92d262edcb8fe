/** Follows the key tables down to a place in a YAML file, to learn what may be written there. */
import type { SourceFile } from '@/core/model';
import { DOCUMENT_TABLES, keyNamed, kindKeyOf, ONTOLOGY_TABLE, parseYaml } from '@/core/yaml';
import { roleOfYamlFile, SETTINGS_TABLE } from '@/core/yaml';
import type { KeySpec, KeyTable, Shape, YamlMap, YamlNode, YamlScalar } from '@/core/yaml';
import { touches } from './text';

export interface YamlPlace {
  scalar: YamlScalar;
  /** What the scalar may be; for a key, what its map may be. */
  shapes: Shape[];
  /** Given when the scalar is one of its keys. */
  map?: YamlMap;
  /** Given when the scalar is a key that the format knows. */
  key?: KeySpec;
  /** The type whose properties and roles are meant here. */
  owner?: string;
}

const OWNER_KEYS = [
  'object_type',
  'link_type',
  'interface',
  'create_object',
  'create_link',
  'delete_link',
  'target',
  'type',
];

/** A document of no kind yet can start with the key of any. */
const ANY_KIND: KeyTable[] = Object.entries(DOCUMENT_TABLES)
  .filter(([kind]) => kind !== 'entity' && kind !== 'relation')
  .map(([kind, table]: [string, KeyTable]) => ({ ...table, keys: { [kind]: table.keys[kind]! } }));

function tablesOfDocument(path: string, root: YamlNode): KeyTable[] {
  const role = roleOfYamlFile(path);
  if (role === 'settings') return [SETTINGS_TABLE];
  if (role === 'ontology') return [ONTOLOGY_TABLE];
  if (role !== 'definitions') return [];
  const kind = root.kind === 'map' ? kindKeyOf(root) : undefined;
  return kind ? [DOCUMENT_TABLES[kind]] : ANY_KIND;
}

/** Without `either`, and with a single item standing for its list. */
function alternatives(shape: Shape, node: YamlNode): Shape[] {
  if (shape.is === 'either') return shape.shapes.flatMap((one) => alternatives(one, node));
  return shape.is === 'list' && node.kind !== 'list' ? alternatives(shape.of, node) : [shape];
}

function specOf(shape: Shape, written: string): KeySpec | undefined {
  return shape.is === 'keys' ? shape.table.keys[keyNamed(shape.table, written) ?? ''] : undefined;
}

function ownerNamedIn(map: YamlMap, shapes: Shape[]): string | undefined {
  const entry = OWNER_KEYS.map((name) => map.entries.find(({ key }) => key.text === name)).find(
    (candidate) => candidate && shapes.some((shape) => specOf(shape, candidate.key.text)?.required),
  );
  return entry?.value.kind === 'scalar' ? entry.value.text : undefined;
}

function descend(
  node: YamlNode,
  allowed: Shape[],
  offset: number,
  outerOwner?: string,
): YamlPlace | undefined {
  let shapes = allowed.flatMap((shape) => alternatives(shape, node));
  if (node.kind === 'scalar') return { scalar: node, shapes, owner: outerOwner };
  if (node.kind === 'list') {
    const item = node.items.find((candidate) => touches(candidate, offset));
    const ofItems = shapes.flatMap((shape) => (shape.is === 'list' ? shape.of : []));
    return item && descend(item, ofItems, offset, outerOwner);
  }

  // Under `properties:`, a key is the author's own name, and not one of a listed property's keys.
  if (shapes.some((shape) => shape.is === 'named'))
    shapes = shapes.filter((shape) => shape.is === 'named');
  const owner = ownerNamedIn(node, shapes) ?? outerOwner;
  for (const { key, value } of node.entries) {
    const specs = shapes.flatMap((shape) => specOf(shape, key.text) ?? []);
    if (touches(key, offset)) return { scalar: key, shapes, map: node, key: specs[0], owner };
    if (!touches(value, offset)) continue;
    const named = shapes.flatMap((shape) => (shape.is === 'named' ? shape.of : []));
    return descend(value, [...specs.map((spec) => spec.shape), ...named], offset, owner);
  }
  return undefined;
}

export function yamlPlaceAt(file: SourceFile, offset: number): YamlPlace | undefined {
  const root = parseYaml(file).findLast(({ start }) => start <= offset)?.root;
  if (!root) return undefined;
  const shapes = tablesOfDocument(file.path, root).map((table): Shape => ({ is: 'keys', table }));
  return descend(root, shapes, offset);
}
