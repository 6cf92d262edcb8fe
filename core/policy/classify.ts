import type { Edit } from '@/core/diff';

/** From least to most severe. */
export const CHANGE_CLASSES = ['NONE', 'ADDITIVE', 'NON_BREAKING', 'BREAKING'] as const;
export type ChangeClass = (typeof CHANGE_CLASSES)[number];

export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;
export type Bump = (typeof BUMPS)[number];

export type Break = 'data' | 'readers' | 'writers';

export interface Verdict {
  class: ChangeClass;
  bump: Bump;
  breaks: Break[];
  /** Stable, such as `class.removal`. */
  rule: string;
  reason: string;
  warnings: string[];
  /** It needs the gate of a breaking change, whatever its class. */
  changesGate: boolean;
}

export type ClassifiedEdit = Edit & Verdict;

export interface Classification {
  class: ChangeClass;
  bump: Bump;
  edits: ClassifiedEdit[];
}
