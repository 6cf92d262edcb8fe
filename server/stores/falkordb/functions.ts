import type { Model } from '@/core/model';
import { derivedFunctionsOf } from '@/core/targets';
import type { DerivedFunction } from '@/core/targets';
import type { FalkorConnection } from './connection';

export async function missingFunctions(
  connection: FalkorConnection,
  model: Model,
): Promise<DerivedFunction[]> {
  const wanted = derivedFunctionsOf(model);
  if (wanted.length === 0) return [];
  const libraries = (await connection.command(['GRAPH.UDF', 'LIST'])) as [string, string][];
  const present = new Set(libraries.map(([, name]) => name));
  return wanted.filter(({ library }) => !present.has(library));
}

/** Makes `selectDerived` work for a model. Functions belong to the server, not to one graph. */
export async function registerFunctions(connection: FalkorConnection, model: Model): Promise<void> {
  for (const { library, code } of await missingFunctions(connection, model)) {
    await connection.command(['GRAPH.UDF', 'LOAD', 'REPLACE', library, code]);
  }
}
