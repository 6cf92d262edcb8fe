import type { CypherDialect } from '../cypher/dialect';
import { quoteName } from '../cypher/quote';
import type { StoreRule } from '../layout/rules';

const CONSTRAINABLE_NAME = /^[A-Za-z_][\w$]*$/;

export function falkorSupports({ kind, label, keys }: StoreRule): boolean {
  return kind === 'index' || [label, ...keys].every((name) => CONSTRAINABLE_NAME.test(name));
}

export function falkorIndexStatement(
  action: 'create' | 'drop',
  { entity, label, keys }: StoreRule,
): string {
  const pattern = entity === 'node' ? `(n:${quoteName(label)})` : `()-[n:${quoteName(label)}]-()`;
  const members = keys.map((key) => `n.${quoteName(key)}`).join(', ');
  return `${action.toUpperCase()} INDEX FOR ${pattern} ON (${members})`;
}

/** A constraint is made by a command of the server, not by Cypher. */
export function falkorConstraintCommand(
  action: 'create' | 'drop',
  graph: string,
  rule: StoreRule,
): string[] {
  return [
    ...['GRAPH.CONSTRAINT', action.toUpperCase(), graph],
    rule.kind === 'unique' ? 'UNIQUE' : 'MANDATORY',
    ...[rule.entity === 'node' ? 'NODE' : 'RELATIONSHIP', rule.label],
    ...['PROPERTIES', String(rule.keys.length), ...rule.keys],
  ];
}

export function falkorDialect(graph: string): CypherDialect {
  return {
    kind: 'falkordb',
    ruleStatement(action, rule) {
      if (!falkorSupports(rule)) return undefined;
      if (rule.kind === 'index') return falkorIndexStatement(action, rule);
      return falkorConstraintCommand(action, graph, rule).join(' ');
    },
  };
}
