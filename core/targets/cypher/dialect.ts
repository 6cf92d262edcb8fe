import type { StoreRule } from '../layout/rules';

/** What differs between the scripts of Cypher stores. */
export interface CypherDialect {
  kind: 'falkordb' | 'neo4j';
  /** Undefined for a rule that the store does without. */
  ruleStatement(action: 'create' | 'drop', rule: StoreRule): string | undefined;
  /** Replaces the plain note on a constraint that the store does without. */
  ruleNote?(rule: StoreRule): string | undefined;
}
