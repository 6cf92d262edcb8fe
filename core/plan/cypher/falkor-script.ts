import { derivedFunctionsOf, falkorDialect } from '@/core/targets';
import type { Script } from '@/core/targets';
import type { Release } from '../migration';
import { cypherScript } from './script';

/** Statements that start with `GRAPH.` are commands of the server, and the rest are Cypher. */
export function falkorScript(release: Release, graph: string): Script {
  const { statements, notes } = cypherScript(release, falkorDialect(graph));
  const known = new Set(derivedFunctionsOf(release.before).map(({ library }) => library));
  const functions = derivedFunctionsOf(release.after)
    .filter(({ library }) => !known.has(library))
    .map(({ library, code }) => ({
      text: `GRAPH.UDF LOAD REPLACE ${library} ${JSON.stringify(code)}`,
      summary: 'Register the function of a derived property',
    }));
  return { statements: [...statements, ...functions], notes };
}
