import type { Model } from '@/core/model';
import { describeRule, isInternalName, layoutOf, ruleId, rulesOf } from '@/core/targets';
import type { Layout, StoreRule } from '@/core/targets';
import type { Drift } from '../store';
import type { CypherBackend } from './backend';
import { dropInOrder, ensureRules, waivedRules } from './rules';

interface RuleDifferences {
  missing: StoreRule[];
  unexpected: StoreRule[];
}

async function compareRules(backend: CypherBackend, layout: Layout): Promise<RuleDifferences> {
  const expected = rulesOf(layout).filter((rule) => backend.supports(rule));
  const present = await backend.listRules();
  const excused = new Set([...present.map(ruleId), ...(await waivedRules(backend))]);
  const expectedIds = new Set(expected.map(ruleId));
  return {
    missing: expected.filter((rule) => !excused.has(ruleId(rule))),
    unexpected: present.filter(
      (rule) => !expectedIds.has(ruleId(rule)) && !isInternalName(rule.label),
    ),
  };
}

function driftOf(
  layout: Layout,
  kind: 'missing' | 'unexpected',
  rule: StoreRule,
  among: StoreRule[],
): Drift {
  const type = layout.byLabel.get(rule.label);
  const [key, ...others] = rule.keys;
  const property =
    others.length > 0
      ? undefined
      : [...(type?.properties.values() ?? [])].find((own) => own.key === key);
  const path = [type?.name ?? rule.label, ...(property ? [property.name] : [])].join('.');
  const message = `The ${describeRule(rule)} is ${kind === 'missing' ? 'missing from the store' : 'not in the schema'}.`;
  const drift: Drift = { id: `${kind} ${ruleId(rule)}`, kind, path, message };
  // An index has no form in the model, but goes along with a unique constraint that differs too.
  const withUnique = among.some((other) => ruleId(other) === ruleId({ ...rule, kind: 'unique' }));
  const set = rule.kind === 'index' ? withUnique && 'unique' : rule.kind;
  const isKey = type?.type.keys.some((names) => property && names.includes(property.name));
  if (!type || !property || !set || (isKey && kind === 'missing')) return drift;
  return {
    ...drift,
    adoption: { type: type.name, property: property.name, set, to: kind === 'unexpected' },
  };
}

export async function findDrift(backend: CypherBackend, model: Model): Promise<Drift[]> {
  const layout = layoutOf(model);
  const { missing, unexpected } = await compareRules(backend, layout);
  return [
    ...missing.map((rule) => driftOf(layout, 'missing', rule, missing)),
    ...unexpected.map((rule) => driftOf(layout, 'unexpected', rule, unexpected)),
  ];
}

export async function repairDrift(backend: CypherBackend, model: Model): Promise<void> {
  const { missing, unexpected } = await compareRules(backend, layoutOf(model));
  await dropInOrder(backend, unexpected);
  await ensureRules(backend, missing);
}
