import type { Release } from '@/core/plan';
import type { Script, Statement } from '../script';
import { changesValues } from '../carry';
import { indexedTypes } from './mapping';
import { indexAlias, versionedIndex } from './names';
import { planSearch } from './plan';
import type { IndexPlan } from './plan';

function request(method: string, path: string, body: unknown): string {
  return `${method} /${path}\n${JSON.stringify(body, null, 2)}`;
}

/** Names reach the script as parameters. All are read before any is written, as they may swap. */
const MOVE_FIELDS =
  'Map old = new HashMap(ctx._source); ctx._source.clear(); ' +
  'for (field in params.fields.entrySet()) { ' +
  'if (old.containsKey(field.getValue())) { ctx._source[field.getKey()] = old[field.getValue()] } }';

function copyRequest({ fields }: IndexPlan, from: string, to: string): string {
  const moves = fields.flatMap(({ name, source }) => (source ? [[name, source.name]] : []));
  const script = { source: MOVE_FIELDS, params: { fields: Object.fromEntries(moves) } };
  return request('POST', '_reindex?refresh', {
    source: { index: from },
    dest: { index: to },
    script,
  });
}

/** Requests as Kibana's console takes them. It counts the old indices as version 1. */
export function elasticsearchScript(release: Release, space: string): Script {
  const { indices, retired } = planSearch(space, release);
  const existing = new Set(indexedTypes(release.before).map(({ name }) => name));
  const statements: Statement[] = [];
  const notes: string[] = [];
  const leaving = [...retired];
  const arriving: { add: { index: string; alias: string } }[] = [];

  for (const plan of indices) {
    const { action, type: path, source, mapping } = plan;
    if (action === 'keep') continue;
    const alias = indexAlias(space, path);
    if (action === 'extend') {
      const text = request('PUT', `${alias}/_mapping`, { properties: mapping.properties });
      statements.push({ text, path, summary: `Add fields to the index of ${path}` });
      continue;
    }
    const index = versionedIndex(alias, existing.has(path) ? 2 : 1);
    const text = request('PUT', index, { mappings: mapping });
    statements.push({ text, path, summary: `Create an index for ${path}` });
    arriving.push({ add: { index, alias } });
    if (source === undefined) continue;
    leaving.push(source);
    const copy = copyRequest(plan, indexAlias(space, source), index);
    statements.push({ text: copy, path, summary: `Copy the documents of ${source}` });
    for (const { name } of plan.fields.filter(({ change }) => changesValues(change))) {
      notes.push(`A publish also converts or fills in ${path}.${name}, which _reindex does not.`);
    }
  }

  const removals = leaving.map((type) => {
    const alias = indexAlias(space, type);
    return { remove: { index: `${alias}_v*`, alias } };
  });
  const actions = [...removals, ...arriving];
  if (actions.length > 0) {
    const text = request('POST', '_aliases', { actions });
    statements.push({ text, summary: 'Switch all aliases at once' });
  }
  if (indices.some(({ action }) => action === 'rebuild')) {
    notes.push("A publish numbers each new index after the store's latest, and keeps the old one.");
  }
  return { statements, notes };
}
