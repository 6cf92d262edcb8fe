import { ruleId } from '@/core/targets';
import type { StoreRule } from '@/core/targets';
import { StoreError } from '../errors';
import type { CypherBackend } from './backend';

/** The constraints that a rollback could not put back, because records written since break them. */
export async function waivedRules({ session }: CypherBackend): Promise<Set<string>> {
  const rows = await session.read<{ rule: string }>('MATCH (w:_Waiver) RETURN w.rule AS rule');
  return new Set(rows.map(({ rule }) => rule));
}

async function forgetWaivers(backend: CypherBackend, rules: StoreRule[]): Promise<void> {
  const query = 'MATCH (w:_Waiver) WHERE w.rule IN $rules DELETE w';
  await backend.session.write(query, { rules: rules.map(ruleId) });
}

async function presentIds(backend: CypherBackend): Promise<Set<string>> {
  return new Set((await backend.listRules()).map(ruleId));
}

export async function ensureRules(backend: CypherBackend, rules: StoreRule[]): Promise<void> {
  const present = await presentIds(backend);
  const absent = rules.filter((rule) => backend.supports(rule) && !present.has(ruleId(rule)));
  if (absent.length > 0) await backend.createRules(absent);
  await forgetWaivers(backend, rules);
}

/** A rollback keeps every record, so there a constraint gives way to the records that break it. */
export async function ensureRulesOrWaive(
  backend: CypherBackend,
  rules: StoreRule[],
): Promise<void> {
  try {
    await ensureRules(backend, rules);
  } catch (error) {
    if (!(error instanceof StoreError) || error.code !== 'constraint') throw error;
    if (rules.length > 1) for (const rule of rules) await ensureRulesOrWaive(backend, [rule]);
    else await backend.session.write('MERGE (:_Waiver {rule: $rule})', { rule: ruleId(rules[0]!) });
  }
}

/** A constraint rests on its index, so it goes first. */
export async function dropInOrder(backend: CypherBackend, rules: StoreRule[]): Promise<void> {
  const constraintsFirst = rules.toSorted(
    (a, b) => Number(a.kind === 'index') - Number(b.kind === 'index'),
  );
  if (rules.length > 0) await backend.dropRules(constraintsFirst);
}

export async function removeRules(backend: CypherBackend, rules: StoreRule[]): Promise<void> {
  const present = await presentIds(backend);
  const found = rules.filter((rule) => backend.supports(rule) && present.has(ruleId(rule)));
  if (found.length > 0) await backend.dropRules(found);
  await forgetWaivers(backend, rules);
}
