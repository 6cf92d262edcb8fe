export interface ReleaseFacts {
  version: string;
  /** The elements that it changed. */
  elements: string[];
  /** The paths that it broke with no deprecation period. */
  unannounced: string[];
  /** The version that rolled it back. */
  undoneBy?: string;
}

/** What is measured outside the schema. It is plain JSON, and its times are ISO strings. */
export interface Facts {
  now: string;
  /** Those of the window, except the Space's first and the rollbacks themselves. */
  releases: ReleaseFacts[];
  /** Each store that could be compared with the schema, and where it differs. */
  stores: { name: string; drift: string[] }[];
  /** Each source's last load. */
  loads: [source: string, at: string][];
  /** Within the window. Null while nothing has used a young Space. */
  use: [element: string, requests: number][] | null;
  /** Added so lately that being unused is no fault. */
  newcomers: string[];
  /** Of the duplicate pairs, by `pairKey`. */
  dismissed: string[];
}

export function noFacts(now: Date): Facts {
  const lists = { releases: [], stores: [], loads: [], newcomers: [], dismissed: [] };
  return { ...lists, now: now.toISOString(), use: null };
}
