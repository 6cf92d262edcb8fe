/** Between the driver's values and those of `CypherSession`. The driver runs with `useBigInt`. */
import neo4j from 'neo4j-driver';
import { Double } from '@/core/targets';
import type { CypherParameter } from '@/core/targets';
import type { CypherValue, Parameters, Row } from '../cypher/session';
import { StoreError } from '../errors';

function encodeValue(value: CypherParameter): unknown {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) !== value) {
    throw new StoreError('bad-value', `${value} does not fit in 64 bits.`);
  }
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value instanceof Double) return value.value;
  if (Array.isArray(value)) return value.map(encodeValue);
  const entries: [string, CypherParameter][] =
    value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, item]) => [key, encodeValue(item)]));
}

export function encodeParameters(parameters: Parameters = {}): Record<string, unknown> {
  return encodeValue(parameters) as Record<string, unknown>;
}

export function decodeRow(entries: Iterable<[PropertyKey, unknown]>): Row {
  return Object.fromEntries([...entries].map(([key, value]) => [key, decodeValue(value)]));
}

function decodeObject(value: object): CypherValue {
  if (neo4j.isNode(value)) {
    const properties = decodeRow(Object.entries(value.properties));
    return { kind: 'node', id: Number(value.identity), labels: value.labels, properties };
  }
  if (neo4j.isRelationship(value)) {
    return {
      kind: 'edge',
      id: Number(value.identity),
      type: value.type,
      source: Number(value.start),
      target: Number(value.end),
      properties: decodeRow(Object.entries(value.properties)),
    };
  }
  if (neo4j.isPath(value)) {
    const nodes = [value.start, ...value.segments.map((segment) => segment.end)];
    const edges = value.segments.map((segment) => segment.relationship);
    return { kind: 'path', nodes: decodeValue(nodes), edges: decodeValue(edges) };
  }
  if (neo4j.isPoint(value)) return { latitude: value.y, longitude: value.x };
  if (value instanceof Int8Array) return [...value];
  const isMap = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  // What is left are the temporal types, which print as ISO 8601.
  return isMap ? decodeRow(Object.entries(value)) : String(value);
}

function decodeValue(value: unknown): CypherValue {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (Array.isArray(value)) return value.map(decodeValue);
  if (typeof value === 'object' && value !== null) return decodeObject(value);
  return (value ?? null) as CypherValue;
}
