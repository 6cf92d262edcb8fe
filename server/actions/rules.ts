import { findNode, idLabels, parametersOf } from '@/core/actions';
import type { Problem, Scope } from '@/core/actions';
import { isMany } from '@/core/model';
import type { ActionType, Model } from '@/core/model';
import { encodeValue, layoutOf } from '@/core/targets';
import type { CypherParameter } from '@/core/targets';
import type { DataGraph } from '@/server/graphs';
import { StoreError } from '@/server/stores';

const TIMEOUT_MS = 5000;

/** `LOAD CSV` counts as a read, but would have the store fetch a file or a URL. */
const FETCHES = /(?<![\w.$`])LOAD\b[\s\S]*\bCSV\b/i;

function ruleParameters(
  model: Model,
  action: ActionType,
  scope: Scope,
): Record<string, CypherParameter> {
  const given = parametersOf(model, action).map((parameter): [string, CypherParameter] => {
    const { name, domain } = parameter;
    const shape = { base: domain.base ?? 'string', many: isMany(parameter), identifying: false };
    return [name.replaceAll('-', '_'), encodeValue(shape, scope.parameters.get(name))];
  });
  const spellable = given.filter(([name]) => /^[A-Za-z_]\w*$/.test(name));
  return {
    ...Object.fromEntries(spellable),
    this: scope.target,
    now: scope.now,
    caller: scope.caller,
  };
}

/** A rule holds when it gives rows, and each starts with true. One that cannot run does not hold. */
export async function failedRules(
  { connection, graph, snapshot: { model } }: DataGraph,
  action: ActionType,
  scope: Scope,
): Promise<Problem[]> {
  const target = findNode('this', idLabels(layoutOf(model), [action.target.name]), '$this');
  const parameters = ruleParameters(model, action, scope);

  async function judge(
    { cypher, message }: ActionType['rules'][number],
    index: number,
  ): Promise<Problem[]> {
    const name = `Rule ${index + 1} of \`${action.name}\``;
    if (FETCHES.test(cypher)) return [{ message: `${name} may not use LOAD CSV.` }];
    try {
      const query = [...target, 'WITH this', cypher].join('\n');
      const { columns, rows } = await connection.read(graph, query, parameters, {
        timeoutMs: TIMEOUT_MS,
      });
      const holds = rows.length > 0 && rows.every((row) => row[columns[0]!] === true);
      return holds ? [] : [{ message: message ?? `${name} does not hold.` }];
    } catch (error) {
      if (!(error instanceof StoreError) || error.code === 'unreachable') throw error;
      return [{ message: `${name} could not run: ${error.message}` }];
    }
  }
  return (await Promise.all(action.rules.map(judge))).flat();
}
