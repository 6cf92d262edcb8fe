import { describeRule, isInternalName, ruleId } from '@/core/targets';
import type { StoreRule } from '@/core/targets';
import { createNeo4jRule, dropNeo4jRule, neo4jSupports } from '@/core/targets/neo4j';
import type { CypherBackend } from '../cypher/backend';
import { StoreError } from '../errors';
import type { Neo4jConnection } from './connection';

interface Listed {
  name: string;
  type: string;
  entityType: 'NODE' | 'RELATIONSHIP';
  labelsOrTypes: string[];
  properties: string[];
  state?: string;
}

interface NamedRule {
  rule: StoreRule;
  listed: Listed;
}

const COLUMNS = 'name, type, entityType, labelsOrTypes, properties';
const INDEX_PATIENCE_S = 3600;

/** A key constraint is a uniqueness constraint and an existence constraint in one. */
function rulesIn(listed: Listed): NamedRule[] {
  const { type, properties: keys } = listed;
  const entity = listed.entityType === 'NODE' ? 'node' : 'edge';
  const named = (kind: StoreRule['kind'], own: string[]): NamedRule => ({
    rule: { kind, entity, label: listed.labelsOrTypes[0]!, keys: own },
    listed,
  });
  return [
    ...(type === 'RANGE' ? [named('index', keys)] : []),
    ...(/UNIQUENESS|KEY/.test(type) ? [named('unique', keys)] : []),
    ...(/EXISTENCE|KEY/.test(type) ? keys.map((key) => named('required', [key])) : []),
  ];
}

/** Indexes that are being built, or have failed, are among them. */
async function listNamed(connection: Neo4jConnection): Promise<NamedRule[]> {
  const constraints = await connection.read<Listed>(`SHOW CONSTRAINTS YIELD ${COLUMNS}`);
  const indexes = await connection.read<Listed>(
    `SHOW RANGE INDEXES YIELD ${COLUMNS}, state, owningConstraint
     WHERE owningConstraint IS NULL`,
  );
  return [...indexes, ...constraints].flatMap(rulesIn);
}

async function dropRules(connection: Neo4jConnection, rules: StoreRule[]): Promise<void> {
  const ids = new Set(rules.map(ruleId));
  for (const { rule, listed } of await listNamed(connection)) {
    if (ids.has(ruleId(rule))) await connection.write(dropNeo4jRule(rule, listed.name));
  }
}

async function createRules(connection: Neo4jConnection, rules: StoreRule[]): Promise<void> {
  // In the way are a failed index, and a plain one where a constraint will bring its own.
  const indexes = rules.flatMap((rule): StoreRule[] =>
    rule.kind === 'required' ? [] : [{ ...rule, kind: 'index' }],
  );
  await dropRules(connection, indexes);
  for (const rule of rules) await connection.write(createNeo4jRule(rule));

  const ids = new Set(rules.map(ruleId));
  for (const { rule, listed } of await listNamed(connection)) {
    if (!ids.has(ruleId(rule)) || (listed.state ?? 'ONLINE') === 'ONLINE') continue;
    const wait = { name: listed.name, seconds: INDEX_PATIENCE_S };
    await connection
      .read('CALL db.awaitIndex($name, $seconds)', wait)
      .catch((error: StoreError) => {
        throw new StoreError(error.code, `The ${describeRule(rule)} failed: ${error.message}`);
      });
  }
}

export async function neo4jBackend(connection: Neo4jConnection): Promise<CypherBackend> {
  const { edition } = await connection.describe();
  return {
    kind: 'neo4j',
    session: connection,
    // Neo4j has no seek by a range of ids, so each batch scans its whole label: few and large.
    batchSize: 50_000,
    supports: (rule) => neo4jSupports(rule, edition === 'enterprise' ? edition : 'community'),
    listRules: async () =>
      (await listNamed(connection))
        .filter(({ rule, listed }) => listed.state !== 'FAILED' && !isInternalName(rule.label))
        .map(({ rule }) => rule),
    createRules: (rules) => createRules(connection, rules),
    dropRules: (rules) => dropRules(connection, rules),
  };
}
