import { useMutation, useQuery } from '@tanstack/react-query';
import type { UseMutationResult } from '@tanstack/react-query';
import { useTRPC, useTRPCClient } from '@/components/api';
import { useCan } from '@/components/shell';
import { useSource } from '../source';

export interface Answer {
  columns: string[];
  rows: unknown[][];
  truncated: boolean;
  milliseconds?: number;
}

export interface Target {
  value: string;
  label: string;
  example: string;
  ask(query: string): Promise<Answer>;
}

function tableOf({ answers, truncated }: { answers: object[]; truncated: boolean }): Answer {
  const members = answers.map((answer) => new Map(Object.entries(answer)));
  const columns = [...new Set(members.flatMap((answer) => [...answer.keys()]))];
  return {
    columns,
    rows: members.map((answer) => columns.map((column): unknown => answer.get(column))),
    truncated,
  };
}

/** What the caller may query. */
export function useTargets(): [Target, ...Target[]] {
  const [client, source] = [useTRPCClient(), useSource()];
  const { space } = source;
  const isCleared = useCan(space)('data.query');
  const { data: names = [] } = useQuery(
    useTRPC().objects.typedbNames.queryOptions({ space }, { enabled: isCleared }),
  );
  const meta: Target = {
    value: 'meta',
    label: 'Meta-graph (Cypher)',
    example:
      'MATCH (p:OntMeta_Property)-[:BELONGS_TO]->(t:OntMeta_ObjectType)\nRETURN t.name AS type, collect(p.name) AS properties\nORDER BY type',
    ask: (query) => client.objects.queryMeta.query({ space, query }),
  };
  if (!isCleared) return [meta];
  const data: Target = {
    value: 'data',
    label: 'Data (Cypher)',
    example:
      'MATCH (a)-[link]->(b)\nRETURN labels(a) AS source, type(link) AS link, labels(b) AS target, count(link) AS links\nORDER BY links DESC',
    ask: (query) => client.objects.queryData.query({ ...source, query }),
  };
  const typedbs = names.map((name): Target => ({
    value: `typedb:${name}`,
    label: `${name} (TypeQL)`,
    example: 'match entity $type;',
    ask: async (query) => tableOf(await client.stores.query.mutate({ space, name, query })),
  }));
  return [data, meta, ...typedbs];
}

/** A mutation, so that a query runs when it is asked for, and never again on a refresh. */
export function useRun(target: Target): UseMutationResult<Answer, Error, string> {
  return useMutation({ mutationFn: (query: string) => target.ask(query) });
}
