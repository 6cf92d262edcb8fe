import type { ElementKind, Metadata } from './elements';
import type { SourceRange } from './source';

export const SETTINGS_FILE = 'eom.yaml';
export const ONTOLOGY_FILE = 'ontology.yaml';

export const TIERS = ['experimental', 'domain', 'core'] as const;
export type Tier = (typeof TIERS)[number];

export const NAMING_CONVENTIONS = [
  'snake_case',
  'kebab-case',
  'camelCase',
  'PascalCase',
  'UPPER_SNAKE_CASE',
  'any',
] as const;
export type NamingConvention = (typeof NAMING_CONVENTIONS)[number];

/** How many approvals of each role. */
export interface ApprovalCounts {
  stewards?: number;
  architects?: number;
}

/** What `eom.yaml` says. The defaults of what it leaves out are the policy's to give. */
export interface Settings {
  tier?: Tier;
  naming?: {
    conventions?: Partial<Record<ElementKind | 'property' | 'role', NamingConvention>>;
    reservedPrefixes?: string[];
  };
  approvals?: { nonBreaking?: ApprovalCounts; breaking?: ApprovalCounts };
  masking?: { from?: 'internal' | 'confidential' | 'restricted' };
  /** Absent when there is no such file. */
  range?: SourceRange;
}

/** A directory with an `ontology.yaml`. An element belongs to the nearest one above its file. */
export interface Ontology {
  name: string;
  /** No trailing slash; empty for the root. */
  directory: string;
  version?: string;
  metadata: Metadata;
  range: SourceRange;
}
