import type { Edit } from '@/core/diff';
import { NO_RANGE, SENSITIVITIES } from '@/core/model';
import type { ApprovalCounts, Diagnostic, Sensitivity, Settings, Tier } from '@/core/model';
import type { AccessInput, Decision, MaskInput } from './access';
import { classifyBy } from './classify';
import type { Classification, Verdict } from './classify';
import { faultOf, loadEngine } from './engine';
import { compactGateInput } from './gate';
import type { GateDecision, GateInput } from './gate';
import { checkNamesBy } from './naming';
import type { NamingFinding, NamingInput } from './naming';

/** What a Space's settings come to, with the defaults filled in. */
export interface PolicySummary {
  gates: { tier: Tier } & Record<'nonBreaking' | 'breaking', Required<ApprovalCounts>>;
  masked: Sensitivity[];
  reservedPrefixes: string[];
}

/** No decision throws: a policy that fails gives the strictest answer, under the rule `policy.error`. */
export interface Policy {
  access(input: AccessInput): Decision;
  /** The sensitivities whose values the caller may not see. */
  mask(input: MaskInput): Sensitivity[];
  gate(input: GateInput): GateDecision;
  mayApprove(input: { email: string; committers: readonly string[] }): Decision;
  /** `today` is an ISO date, against which sunsets are held. */
  classify(edits: readonly Edit[], options?: { today?: string }): Classification;
  /** Judges the names that are new in `after`. */
  naming(input: NamingInput): Diagnostic[];
  summary(settings: Settings): PolicySummary;
}

const ERROR_RULE = 'policy.error';

function failClosed<Answer>(decide: () => unknown, strictest: (reason: string) => Answer): Answer {
  try {
    return decide() as Answer;
  } catch (thrown) {
    return strictest(`The policy failed (${faultOf(thrown)}). Tell an admin of this installation.`);
  }
}

function denial(reason: string): Decision {
  return { allowed: false, rule: ERROR_RULE, reason };
}

function closedGate(message: string): GateDecision {
  return {
    allowed: false,
    tier: 'core',
    level: 'breaking',
    needsConfirmation: false,
    seats: [],
    refusals: [{ rule: ERROR_RULE, message }],
  };
}

function worstVerdict(reason: string): Verdict {
  return {
    class: 'BREAKING',
    bump: 'major',
    breaks: ['data', 'readers', 'writers'],
    rule: ERROR_RULE,
    reason,
    warnings: [],
    changesGate: true,
  };
}

/** Rejects bytes that are not the compiled `policies/`, or that need a built-in which is missing. */
export async function loadPolicy(wasm: Uint8Array): Promise<Policy> {
  const evaluate = await loadEngine(wasm);
  return {
    access: (input) => failClosed(() => evaluate('eom/access/decision', input), denial),
    mask: (input) =>
      failClosed(
        () => evaluate('eom/masking/hidden', input),
        () => [...SENSITIVITIES],
      ),
    gate: (input) =>
      failClosed(() => evaluate('eom/gate/decision', compactGateInput(input)), closedGate),
    mayApprove: (input) => failClosed(() => evaluate('eom/gate/may_approve', input), denial),
    classify: (edits, { today = new Date().toISOString().slice(0, 10) } = {}) =>
      failClosed(
        () =>
          classifyBy(
            (shapes) => evaluate('eom/class/verdicts', { edits: shapes, today }) as Verdict[],
            edits,
          ),
        (reason) => classifyBy((shapes) => shapes.map(() => worstVerdict(reason)), edits),
      ),
    naming: (input) =>
      failClosed(
        () =>
          checkNamesBy((names) => evaluate('eom/naming/findings', names) as NamingFinding[], input),
        (message): Diagnostic[] => [
          { severity: 'error', code: 'policy-error', message, range: NO_RANGE },
        ],
      ),
    summary: (settings) => evaluate('eom/summary/rules', { settings }) as PolicySummary,
  };
}
