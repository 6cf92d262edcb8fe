import { rulesOf } from '@/core/targets';
import type { Layout, StoreRule } from '@/core/targets';
import type { Cause, Step } from '../migration';
import type { Operation } from '../operation';
import { reverseSteps } from './context';
import type { PlanContext } from './context';

/** What the data steps write, and so which constraints could be broken on the way. */
interface Touched {
  labels: Set<string>;
  /** As `label key`. */
  keys: Set<string>;
  /** Labels and edge types that archived records come back to. */
  restored: Set<string>;
}

function noteKey(context: PlanContext, touched: Touched, label: string, key: string): void {
  for (const type of [context.before.byLabel.get(label), context.after.byLabel.get(label)]) {
    const labels = type?.entity === 'node' ? type.labels : [label];
    for (const own of labels) touched.keys.add(`${own} ${key}`);
  }
}

function note(context: PlanContext, touched: Touched, operation: Operation): void {
  if ('scopes' in operation) {
    for (const { label } of operation.scopes) noteKey(context, touched, label, operation.key);
  } else if (operation.kind === 'relabel') {
    for (const label of operation.add) touched.labels.add(label);
  } else if (operation.kind === 'moveEdges' || operation.kind === 'nodesToEdges') {
    touched.labels.add(operation.edge);
  } else if (operation.kind === 'restoreNodes') {
    for (const label of operation.labels) touched.restored.add(label);
  } else if (operation.kind === 'restoreEdges') touched.restored.add(operation.edge);
}

function ruleCause(context: PlanContext, layout: Layout, rule: StoreRule): Cause {
  const type = layout.byLabel.get(rule.label);
  const members = [...(type?.properties.values() ?? [])].filter(({ key }) =>
    rule.keys.includes(key),
  );
  return context.causeOf(
    { types: [type?.name ?? rule.label], members: members.map(({ name }) => name) },
    rule.kind === 'required' ? 'cardinality_changed' : 'unique_changed',
    'property_added',
    'property_removed',
    'property_renamed',
    'value_type_changed',
  );
}

function absentFrom(rules: StoreRule[]): (rule: StoreRule) => boolean {
  const byLabel = new Map<string, StoreRule[]>();
  for (const rule of rules)
    if (!byLabel.get(rule.label)?.push(rule)) byLabel.set(rule.label, [rule]);
  const isSame = (a: StoreRule, b: StoreRule): boolean =>
    a === b ||
    (a.kind === b.kind &&
      a.entity === b.entity &&
      a.forConstraint === b.forConstraint &&
      a.keys.join('\n') === b.keys.join('\n'));
  return (rule) => !byLabel.get(rule.label)?.some((other) => isSame(rule, other));
}

/** Puts the data steps between the rules that go and those that come. */
export function withRules(context: PlanContext, dataSteps: Step[]): Step[] {
  const touched: Touched = { labels: new Set(), keys: new Set(), restored: new Set() };
  for (const { up, down } of dataSteps) {
    note(context, touched, up);
    note(context, touched, down);
  }
  const [old, next] = [rulesOf(context.before), rulesOf(context.after)];
  const creations = (layout: Layout, rules: StoreRule[], others: StoreRule[]): Step[] => {
    const isNew = absentFrom(others);
    return rules.flatMap((rule): Step[] => {
      const { kind, label, keys } = rule;
      const inTheWay =
        kind !== 'index' &&
        (touched.labels.has(label) || keys.some((key) => touched.keys.has(`${label} ${key}`)));
      const changes = inTheWay || isNew(rule);
      if (!changes && !(kind !== 'index' && touched.restored.has(label))) return [];
      const change = changes ? { rule } : { rule, whenRestoring: true as const };
      const cause = ruleCause(context, layout, rule);
      return [
        { cause, up: { kind: 'createRule', ...change }, down: { kind: 'dropRule', ...change } },
      ];
    });
  };
  return [
    ...reverseSteps(creations(context.before, old, next)),
    ...dataSteps,
    ...creations(context.after, next, old),
  ];
}
