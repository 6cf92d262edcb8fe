export const STORE_KINDS = ['falkordb', 'neo4j', 'typedb', 'elasticsearch'] as const;
export type StoreKind = (typeof STORE_KINDS)[number];

export interface Statement {
  /** In the store's own language, without a closing separator unless the language needs one. */
  text: string;
  /** What it does, for people. */
  summary?: string;
  /** The path of the edit that it comes from. */
  path?: string;
}

/** What a change does to one store: shown on a proposal, and printed by `eom compile`. */
export interface Script {
  statements: Statement[];
  /** What this store cannot hold or enforce. */
  notes: string[];
}
