import type { ElementKind, SourceRange } from '@/core/model';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Names are those of the new side; for a removal, those of the old. */
export interface EditPath {
  kind: ElementKind | 'ontology' | 'settings';
  element: string;
  member?: { kind: 'property' | 'role' | 'field' | 'parameter'; name: string };
  /** With a role as the member: one of its players. */
  player?: string;
}

/** One fact about a change. It carries no judgement: the policy gives it a class. */
export interface Edit {
  /** What happened, such as `property_added`. */
  kind: string;
  path: EditPath;
  before: Json;
  after: Json;
  beforeRange?: SourceRange;
  afterRange?: SourceRange;
  /** The other types that an inherited or shared change reaches. */
  reaches: string[];
  /** The same for the same change of meaning, wherever and however it is written. */
  fingerprint: string;
}

/** `customer`, `customer.email` or `placed.source`. */
export function formatPath({ element, member }: EditPath): string {
  return member ? `${element}.${member.name}` : element;
}
