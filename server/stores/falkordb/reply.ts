/** Decodes the compact form of a query's answer, in which every value is a `[type, value]` pair. */
import type { CypherValue, GraphEdge, GraphNode, Row } from '../cypher/session';

type Pair = [type: string, value: unknown];
type RawProperty = [key: string, ...Pair];
export type RawReply = [header: [string, string][], rows: Pair[][], statistics: string[]];

/** Nodes and edges name their labels, types and keys by position in these lists. */
export interface GraphNames {
  labels: string[];
  edgeTypes: string[];
  keys: string[];
}

/** Thrown on meeting a node or an edge without the names to decode it. */
export class NamesNeeded extends Error {}

function decodeInteger(text: string): number | bigint {
  const value = Number(text);
  return Number.isSafeInteger(value) ? value : BigInt(text);
}

function decodeDouble(text: string): number {
  return Number(text.replace('inf', 'Infinity'));
}

function decodeProperties(raw: RawProperty[], names: GraphNames): Row {
  return Object.fromEntries(
    raw.map(([key, ...pair]) => [names.keys[Number(key)], decode(pair, names)]),
  );
}

function decodeNode(raw: unknown, names: GraphNames | undefined): GraphNode {
  if (!names) throw new NamesNeeded();
  const [id, labels, properties] = raw as [string, string[], RawProperty[]];
  return {
    kind: 'node',
    id: Number(id),
    labels: labels.map((label) => names.labels[Number(label)]!),
    properties: decodeProperties(properties, names),
  };
}

function decodeEdge(raw: unknown, names: GraphNames | undefined): GraphEdge {
  if (!names) throw new NamesNeeded();
  const [id, type, source, target, properties] = raw as [
    string,
    string,
    string,
    string,
    RawProperty[],
  ];
  return {
    kind: 'edge',
    id: Number(id),
    type: names.edgeTypes[Number(type)]!,
    source: Number(source),
    target: Number(target),
    properties: decodeProperties(properties, names),
  };
}

function decodeMap(raw: unknown[], names: GraphNames | undefined): Row {
  const entries: [string, CypherValue][] = [];
  for (let at = 0; at < raw.length; at += 2) {
    entries.push([raw[at] as string, decode(raw[at + 1] as Pair, names)]);
  }
  return Object.fromEntries(entries);
}

function isoTime(seconds: unknown): string {
  return new Date(Number(seconds) * 1000).toISOString();
}

function decode([type, value]: Pair, names: GraphNames | undefined): CypherValue {
  switch (type) {
    case '2':
      return value as string;
    case '3':
      return decodeInteger(value as string);
    case '4':
      return value === 'true';
    case '5':
      return decodeDouble(value as string);
    case '6':
      return (value as Pair[]).map((item) => decode(item, names));
    case '7':
      return decodeEdge(value, names);
    case '8':
      return decodeNode(value, names);
    case '9': {
      const [nodes, edges] = value as [Pair, Pair];
      return { kind: 'path', nodes: decode(nodes, names), edges: decode(edges, names) };
    }
    case '10':
      return decodeMap(value as unknown[], names);
    case '11': {
      const [latitude, longitude] = value as [string, string];
      return { latitude: decodeDouble(latitude), longitude: decodeDouble(longitude) };
    }
    case '12':
      return (value as string[]).map(decodeDouble);
    case '13':
      return isoTime(value).slice(0, 19);
    case '14':
      return isoTime(value).slice(0, 10);
    case '15':
      return isoTime(value).slice(11, 19);
    case '16':
      return `PT${String(value)}S`;
    default:
      return null;
  }
}

export function decodeRows([header, rows]: RawReply, names?: GraphNames): Row[] {
  return rows.map((row) =>
    Object.fromEntries(row.map((pair, column) => [header[column]![1], decode(pair, names)])),
  );
}

/** `Nodes created: 3` becomes `Nodes created` → 3. */
export function decodeStatistics(lines: string[]): Map<string, number> {
  return new Map(
    lines.map((line) => {
      const [name = '', figure = ''] = line.split(': ');
      return [name, parseFloat(figure)];
    }),
  );
}
