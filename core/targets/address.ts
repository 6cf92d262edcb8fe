/** How people name a database outside the studio. */

/** The stores that a Space can be published to, beside the installation's own. */
export const CONNECTION_KINDS = ['neo4j', 'typedb'] as const;
export type ConnectionKind = (typeof CONNECTION_KINDS)[number];

/** The stores whose schema a new Space can start from. */
export const SOURCE_KINDS = [...CONNECTION_KINDS, 'falkordb'] as const;
export type SourceKind = (typeof SOURCE_KINDS)[number];

export interface StoreProfile {
  title: string;
  protocols: string[];
  example: string;
  /** What the store calls a database. */
  unit: string;
  defaults: { port?: string; database?: string; username: string };
}

export const STORE_PROFILES: Record<SourceKind, StoreProfile> = {
  neo4j: {
    title: 'Neo4j',
    protocols: ['bolt', 'bolt+s', 'bolt+ssc', 'neo4j', 'neo4j+s', 'neo4j+ssc'],
    example: 'bolt://neo4j.example.com:7687',
    unit: 'database',
    defaults: { port: '7687', database: 'neo4j', username: 'neo4j' },
  },
  typedb: {
    title: 'TypeDB',
    protocols: ['http', 'https'],
    example: 'http://typedb.example.com:8000',
    unit: 'database',
    defaults: { username: 'admin' },
  },
  falkordb: {
    title: 'FalkorDB',
    protocols: ['redis', 'rediss', 'falkor', 'falkors'],
    example: 'redis://falkordb.example.com:6379',
    unit: 'graph',
    defaults: { port: '6379', username: '' },
  },
};

/** The kind that a URL's protocol implies. */
export function kindOfUrl(url: string): SourceKind | undefined {
  const protocol = url.split('://')[0]!.toLowerCase();
  return SOURCE_KINDS.find((kind) => STORE_PROFILES[kind].protocols.includes(protocol));
}
