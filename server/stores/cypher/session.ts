import type { CypherParameter } from '@/core/targets';

export type GraphNode = { kind: 'node'; id: number; labels: string[]; properties: Row };

export type GraphEdge = {
  kind: 'edge';
  id: number;
  type: string;
  source: number;
  target: number;
  properties: Row;
};

/** An integer is a number, or a bigint where a number would round it. */
export type CypherValue = null | boolean | number | bigint | string | CypherValue[] | Row;
export type Row = { [column: string]: CypherValue };
export type Parameters = Readonly<Record<string, CypherParameter>>;

/** One graph of a Cypher store. Each query is atomic. */
export interface CypherSession {
  read<Result = Row>(cypher: string, parameters?: Parameters): Promise<Result[]>;
  write<Result = Row>(cypher: string, parameters?: Parameters): Promise<Result[]>;
}
