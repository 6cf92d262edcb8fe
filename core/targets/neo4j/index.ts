import { sha256 } from '@/core/text';
import type { CypherDialect } from '../cypher/dialect';
import { quoteName } from '../cypher/quote';
import { describeRule, ruleId } from '../layout/rules';
import type { StoreRule } from '../layout/rules';

/** Readable, and with a digest because `a_b (c)` and `a (b_c)` would else be one name. */
function ruleName(rule: StoreRule): string {
  const words = ['eom', rule.kind, rule.label, ...rule.keys.toSorted()];
  return [...words, sha256(ruleId(rule)).slice(0, 6)].join('_');
}

export function createNeo4jRule(rule: StoreRule): string {
  const label = quoteName(rule.label);
  const pattern = rule.entity === 'node' ? `(n:${label})` : `()-[n:${label}]-()`;
  const head = `${quoteName(ruleName(rule))} IF NOT EXISTS FOR ${pattern}`;
  const keys = rule.keys.map((key) => `n.${quoteName(key)}`).join(', ');
  switch (rule.kind) {
    case 'index':
      return `CREATE INDEX ${head} ON (${keys})`;
    case 'unique':
      return `CREATE CONSTRAINT ${head} REQUIRE ${rule.keys.length > 1 ? `(${keys})` : keys} IS UNIQUE`;
    case 'required':
      return `CREATE CONSTRAINT ${head} REQUIRE ${keys} IS NOT NULL`;
  }
}

export function dropNeo4jRule(rule: StoreRule, name = ruleName(rule)): string {
  return `DROP ${rule.kind === 'index' ? 'INDEX' : 'CONSTRAINT'} ${quoteName(name)} IF EXISTS`;
}

/** A uniqueness constraint brings its own index, and Neo4j refuses a second one beside it. */
export function neo4jSupports(rule: StoreRule, edition: 'community' | 'enterprise'): boolean {
  return rule.kind === 'required' ? edition === 'enterprise' : !rule.forConstraint;
}

/** A script runs on either edition, so what only Enterprise can do stands in its notes. */
export const neo4jDialect: CypherDialect = {
  kind: 'neo4j',
  ruleStatement(action, rule) {
    if (!neo4jSupports(rule, 'community')) return undefined;
    return action === 'create' ? createNeo4jRule(rule) : dropNeo4jRule(rule);
  },
  ruleNote(rule) {
    if (rule.kind !== 'required') return undefined;
    const limit = `Neo4j Community cannot enforce the ${describeRule(rule)}.`;
    return `${limit} On Enterprise a publish adds it: ${createNeo4jRule(rule)}`;
  },
};
