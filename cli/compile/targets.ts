import { cypherScript, falkorScript } from '@/core/plan';
import type { Release } from '@/core/plan';
import { dataGraphName } from '@/core/targets';
import type { Script, Statement, StoreKind } from '@/core/targets';
import { elasticsearchScript } from '@/core/targets/elasticsearch';
import { neo4jDialect } from '@/core/targets/neo4j';
import { typedbScript } from '@/core/targets/typedb';

interface Target {
  script(release: Release, space: string): Script;
  /** In the form that the store's own console reads. */
  print(statements: Statement[], space: string): string;
}

function commented(mark: string, ending = ''): Target['print'] {
  return (statements) =>
    statements
      .map(
        ({ text, summary }) =>
          `${summary ? `${mark} ${summary.replace(/\s+/g, ' ')}\n` : ''}${text}${ending}`,
      )
      .join('\n\n');
}

/** `redis-cli` takes one command a line, and no comments. */
function asRedisCommand({ text }: Statement, space: string): string {
  if (text.startsWith('GRAPH.')) return text;
  const quoted = text
    .replace(/["\\]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/\p{Cc}/gu, (control) => Buffer.from(control).toString('hex').replace(/../g, '\\x$&'));
  return `GRAPH.QUERY ${dataGraphName(space)} "${quoted}"`;
}

export const TARGETS: Record<StoreKind, Target> = {
  falkordb: {
    script: (release, space) => falkorScript(release, dataGraphName(space)),
    print: (statements, space) => statements.map((own) => asRedisCommand(own, space)).join('\n'),
  },
  neo4j: { script: (release) => cypherScript(release, neo4jDialect), print: commented('//', ';') },
  typedb: { script: typedbScript, print: commented('#') },
  elasticsearch: { script: elasticsearchScript, print: commented('#') },
};
