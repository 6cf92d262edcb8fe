import { setTimeout as sleep } from 'node:timers/promises';
import { key, matchClause, select } from '@/core/plan';
import {
  describeRule,
  falkorConstraintCommand,
  falkorIndexStatement,
  falkorSupports,
} from '@/core/targets';
import { mayHaveStorageFault, ruleId, storageFault } from '@/core/targets';
import type { StoreRule } from '@/core/targets';
import type { CypherBackend } from '../cypher/backend';
import type { CypherSession } from '../cypher/session';
import { StoreError } from '../errors';
import type { FalkorConnection } from './connection';

const BATCH_SIZE = 50_000;
const LONGEST_POLL_MS = 500;

interface RuleRow {
  label: string;
  entitytype: string;
  status: string;
}

interface RuleState {
  rule: StoreRule;
  status: string;
}

/** Full-text and vector indexes belong to search, and are left out. */
async function readRules(session: CypherSession): Promise<RuleState[]> {
  const indexes = await session.read<RuleRow & { types: Record<string, string[]> }>(
    'CALL db.indexes() YIELD label, entitytype, status, types',
  );
  const constraints = await session.read<RuleRow & { type: string; properties: string[] }>(
    'CALL db.constraints()',
  );
  const stateOf = (row: RuleRow, kind: StoreRule['kind'], keys: string[]): RuleState => ({
    rule: { kind, entity: row.entitytype === 'NODE' ? 'node' : 'edge', label: row.label, keys },
    status: row.status,
  });
  return [
    ...indexes.flatMap((row) =>
      Object.entries(row.types).flatMap(([name, types]) =>
        types.includes('RANGE') ? stateOf(row, 'index', [name]) : [],
      ),
    ),
    ...constraints.map((row) =>
      stateOf(row, row.type === 'UNIQUE' ? 'unique' : 'required', row.properties),
    ),
  ];
}

/** Rules are built in the background, and a constraint that the data breaks only shows as failed. */
async function settledRules(session: CypherSession): Promise<RuleState[]> {
  for (let wait = 2; ; wait = Math.min(wait * 2, LONGEST_POLL_MS)) {
    const states = await readRules(session);
    if (states.every(({ status }) => status === 'OPERATIONAL' || status === 'FAILED'))
      return states;
    await sleep(wait);
  }
}

/** The server would crash on such a value while it builds the constraint. */
async function refuseUnindexableText(session: CypherSession, rule: StoreRule): Promise<void> {
  for (const value of rule.keys.map((name) => key(name))) {
    const suspects = select({ ...rule, type: rule.label }, mayHaveStorageFault(value));
    const rows = await session.read<{ text: string }>(
      `${matchClause(suspects)} RETURN DISTINCT ${value} AS text`,
    );
    const fault = rows.map(({ text }) => storageFault({ identifying: true }, text)).find(Boolean);
    if (fault)
      throw new StoreError(
        'constraint',
        `The ${describeRule(rule)} cannot be created: a value ${fault}.`,
      );
  }
}

export function falkorBackend(
  connection: FalkorConnection,
  graph: string,
  batchSize = BATCH_SIZE,
): CypherBackend {
  const session = connection.session(graph);
  const change = (action: 'create' | 'drop', rule: StoreRule): Promise<unknown> =>
    rule.kind === 'index'
      ? session.write(falkorIndexStatement(action, rule))
      : connection.command(falkorConstraintCommand(action, graph, rule));
  const dropFailed = async (): Promise<StoreRule[]> => {
    const failed = (await settledRules(session)).filter(({ status }) => status === 'FAILED');
    for (const { rule } of failed) await change('drop', rule);
    return failed.map(({ rule }) => rule);
  };
  return {
    kind: 'falkordb',
    session,
    batchSize,
    supports: falkorSupports,
    async listRules() {
      const states = await settledRules(session);
      return states.filter(({ status }) => status === 'OPERATIONAL').map(({ rule }) => rule);
    },
    async createRules(rules) {
      await dropFailed();
      for (const rule of rules) {
        if (rule.kind === 'unique') await refuseUnindexableText(session, rule);
        await change('create', rule);
      }
      const failed = new Set((await dropFailed()).map(ruleId));
      const broken = rules.find((rule) => failed.has(ruleId(rule)));
      if (broken)
        throw new StoreError('constraint', `Stored records break the ${describeRule(broken)}.`);
    },
    async dropRules(rules) {
      await dropFailed();
      // A constraint on several keys is found only under the order in which the server lists them.
      const listed = new Map((await readRules(session)).map(({ rule }) => [ruleId(rule), rule]));
      for (const rule of rules) await change('drop', listed.get(ruleId(rule)) ?? rule);
    },
  };
}
