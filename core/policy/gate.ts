import type { Settings, Tier } from '@/core/model';
import type { Grant } from './access';
import type { Break, ChangeClass } from './classify';

export type CheckStatus = 'passed' | 'failed' | 'skipped' | 'pending' | 'error';

export interface GateEdit {
  kind: string;
  /** As `formatPath` gives it. */
  path: string;
  class: ChangeClass;
  breaks: Break[];
  changesGate: boolean;
  file: string;
  /** The one that main names. */
  steward?: string;
}

/** A consumer that a breaking edit affects. */
export interface GateConsumer {
  name: string;
  owner?: string;
}

export interface GateInput {
  /** Those of main, so that a proposal cannot loosen its own gate. */
  settings: Pick<Settings, 'tier' | 'approvals'>;
  edits: readonly GateEdit[];
  consumers: readonly GateConsumer[];
  /** Every path that the proposal adds, changes or deletes, the Space's policy files among them. */
  changedFiles: readonly string[];
  /** Email addresses, here and below. */
  committers: readonly string[];
  /** Only those that have not lapsed, one for each person, with the grants held now. */
  approvals: readonly { email: string; grants: readonly Grant[] }[];
  /** Who has a standing request for changes. */
  changeRequests: readonly string[];
  /** Named stewards and owners who cannot open the Space. Others stand in for them. */
  absent?: readonly string[];
  checks: readonly { name: string; status: CheckStatus }[];
  confirmed: boolean;
}

export interface Seat {
  kind: 'steward' | 'architect' | 'consumer_owner';
  /** Completes "Needs the approval of …". */
  label: string;
  /** The only person who can fill it. */
  named?: string;
  filledBy?: string;
}

export interface Refusal {
  /** `gate.check`, `gate.changes-requested`, `gate.confirm`, `gate.` and a seat's kind, or `policy.error`. */
  rule: string;
  message: string;
}

export interface GateDecision {
  allowed: boolean;
  tier: Tier;
  /** Which of the tier's two gates applies. */
  level: 'nonBreaking' | 'breaking';
  /** Whether the merge must be confirmed. It stays true once it is. */
  needsConfirmation: boolean;
  seats: Seat[];
  refusals: Refusal[];
}

/** Thousands of edits come down to a few distinct demands on the gate. */
export function compactGateInput(input: GateInput): object {
  const demands = new Map<string, object>();
  for (const { class: changeClass, changesGate, file, steward } of input.edits) {
    const demand = { class: changeClass, changesGate, file, steward };
    demands.set(JSON.stringify(demand), demand);
  }
  return { ...input, edits: [...demands.values()] };
}
