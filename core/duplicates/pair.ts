import type { SourceRange } from '@/core/model';

export interface Twin {
  /** `customer`, or `customer.email` for a property of one type. */
  path: string;
  /** The type or shared property that the path begins with. */
  element: string;
  range: SourceRange;
}

export interface DuplicatePair {
  kind: 'objectType' | 'linkType' | 'sharedProperty' | 'property';
  twins: [Twin, Twin];
  /** Only a likely pair holds a proposal back. */
  confidence: 'likely' | 'possible';
  /** A clause such as "their names mean the same". */
  evidence: string;
}

export type Verdict = Pick<DuplicatePair, 'confidence' | 'evidence'>;

/** Embeddings of the names of types and properties, all from one model. */
export type Vectors = ReadonlyMap<string, ArrayLike<number>>;

/** Names of elements. A sweep with a focus may leave out any pair that has none of them. */
export type Focus = ReadonlySet<string>;

export function pathsOf({ twins }: DuplicatePair): [string, string] {
  return [twins[0].path, twins[1].path];
}

/** The same for two paths in either order. */
export function pairKey(paths: readonly string[]): string {
  return JSON.stringify(paths.toSorted());
}

export function describePair({ twins: [a, b], confidence, evidence }: DuplicatePair): string {
  const verb = confidence === 'likely' ? 'likely duplicates' : 'may duplicate';
  return `\`${b.path}\` ${verb} \`${a.path}\`: ${evidence}.`;
}
