/** What a graph really holds, whoever made it. */
import type { BaseType } from '@/core/model';
import { labelList } from '@/core/plan';
import { isInternalName } from '@/core/targets';
import type { Entity, StoreRule } from '@/core/targets';
import type { CypherBackend } from './backend';
import { namesIn } from './names';

export const SURVEY_SAMPLE = 10_000;

export interface SurveyedKey {
  key: string;
  /** Every type found under the key. */
  bases: BaseType[];
  many: boolean;
  /** The combinations of labels on the nodes that have it. */
  seenOn: string[][];
}

export interface Survey {
  /** Each combination of labels that some node has. */
  labelSets: string[][];
  nodes: Map<string, SurveyedKey[]>;
  edges: Map<string, { keys: SurveyedKey[]; ends: { source: string[]; target: string[] }[] }>;
  rules: StoreRule[];
}

/** By how FalkorDB's `typeOf` and Neo4j's `valueType` start. */
const STORE_TYPES: [RegExp, BaseType][] = [
  [/^integer/i, 'integer'],
  [/^float/i, 'double'],
  [/^boolean/i, 'boolean'],
  [/^zoned datetime/i, 'datetime_tz'],
  [/^(local )?datetime/i, 'datetime'],
  [/^date/i, 'date'],
  [/^duration/i, 'duration'],
  [/^point/i, 'geo_point'],
];

async function surveyKeys(
  backend: CypherBackend,
  entity: Entity,
  label: string,
): Promise<SurveyedKey[]> {
  const typeOf = backend.kind === 'neo4j' ? 'valueType' : 'typeOf';
  const pattern =
    entity === 'node' ? `(n${labelList([label])})` : `()-[n${labelList([label])}]->()`;
  const rows = await backend.session.read<{
    key: string;
    wholes: string[];
    items: string[];
    seenOn: string[][];
  }>(
    `MATCH ${pattern} WITH n LIMIT ${SURVEY_SAMPLE} UNWIND keys(n) AS key
     WITH key, n[key] AS value, ${entity === 'node' ? 'labels(n)' : '[]'} AS labels
     RETURN key, collect(DISTINCT ${typeOf}(value)) AS wholes, collect(DISTINCT ${typeOf}(head([] + value))) AS items,
       collect(DISTINCT labels) AS seenOn ORDER BY key`,
  );
  const baseOf = (name: string): BaseType =>
    STORE_TYPES.find(([start]) => start.test(name))?.[1] ?? 'string';
  return rows
    .filter(({ key }) => !isInternalName(key))
    .map(({ key, wholes, items, seenOn }) => ({
      key,
      seenOn,
      bases: [...new Set(items.filter((name) => !/^null/i.test(name)).map(baseOf))],
      many: wholes.some((name) => /^list/i.test(name)),
    }));
}

export async function surveyGraph(backend: CypherBackend): Promise<Survey> {
  const { session } = backend;
  const isUsable = (name: string): boolean => !isInternalName(name) && !/[`\\]/.test(name);
  const rules = (await backend.listRules()).filter(({ label }) => isUsable(label));
  const ruled = (entity: Entity): string[] =>
    rules.filter((rule) => rule.entity === entity).map(({ label }) => label);
  const sets = await session.read<{ labels: string[] }>(
    'MATCH (n) RETURN DISTINCT labels(n) AS labels',
  );
  const labelSets = sets.map(({ labels }) => labels.filter(isUsable));
  const survey: Survey = { labelSets, nodes: new Map(), edges: new Map(), rules };
  for (const label of [...new Set([...labelSets.flat(), ...ruled('node')])].sort()) {
    survey.nodes.set(label, await surveyKeys(backend, 'node', label));
  }
  for (const edge of (await namesIn(session, 'relationshipTypes')).filter(isUsable).sort()) {
    const ends = await session.read<{ source: string[]; target: string[] }>(
      `MATCH (a)-[${labelList([edge])}]->(b) RETURN DISTINCT labels(a) AS source, labels(b) AS target`,
    );
    if (ends.length > 0)
      survey.edges.set(edge, { ends, keys: await surveyKeys(backend, 'edge', edge) });
  }
  return survey;
}
