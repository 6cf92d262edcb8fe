import type { Settings } from '@/core/model';

/** From least to most. */
export const ROLES = ['viewer', 'editor', 'steward', 'architect', 'admin'] as const;
export type SpaceRole = (typeof ROLES)[number];

export const TOKEN_SCOPES = ['read', 'write', 'admin'] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

export const ACTIONS = [
  'account.read',
  'account.write',
  'account.tokens',
  'studio.admin',
  'space.create',
  'space.read',
  'space.manage',
  'member.manage',
  'audit.read',
  'branch.write',
  'branch.manage',
  'proposal.comment',
  'proposal.review',
  'proposal.reject',
  'proposal.merge',
  'release.rollback',
  'release.retry',
  'data.read',
  'data.write',
  'data.query',
  'action.invoke',
] as const;
export type Action = (typeof ACTIONS)[number];

export interface Grant {
  role: SpaceRole;
  /** A directory of the repo with no trailing slash; empty for the whole Space. */
  path: string;
}

export interface AccessInput {
  action: Action;
  /** `isAdmin` is the installation's admin. A browser session has the `admin` scope. */
  actor: { isAdmin: boolean; scope: TokenScope };
  space?: { visibility: 'private' | 'members'; archived: boolean };
  grants: readonly Grant[];
  clearance: boolean;
  /** The files or folders acted on. The role is needed on each. */
  paths?: readonly string[];
  /** An action type's own list, for `action.invoke`. */
  requiredRoles?: readonly string[];
}

export interface Decision {
  allowed: boolean;
  /** Stable, such as `access.role`. `access.member` means that the Space is not theirs to see. */
  rule: string;
  /** Why, and the way forward. */
  reason: string;
}

export interface MaskInput {
  clearance: boolean;
  /** Those of main. */
  settings?: Pick<Settings, 'masking'>;
}
