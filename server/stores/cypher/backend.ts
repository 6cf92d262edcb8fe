import type { StoreRule } from '@/core/targets';
import type { CypherSession } from './session';

/** What differs between Cypher stores. Migrations, history, drift and inspection are shared. */
export interface CypherBackend {
  kind: 'falkordb' | 'neo4j';
  session: CypherSession;
  /** How many consecutive node ids one batch covers. */
  batchSize: number;
  /** Rules for which this is false are neither created nor missed. */
  supports(rule: StoreRule): boolean;
  /** The working range indexes and constraints, without those the store keeps for itself. */
  listRules(): Promise<StoreRule[]>;
  /** Given only rules that are absent, indexes first. Returns when all are in force. */
  createRules(rules: StoreRule[]): Promise<void>;
  /** Given only rules that are present, constraints first. */
  dropRules(rules: StoreRule[]): Promise<void>;
}
