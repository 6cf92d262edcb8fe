import { SENSITIVITIES } from '@/core/model';
import type { Sensitivity } from '@/core/model';
import type { AccessInput, Decision, MaskInput } from './access';
import { faultOf, loadEngine } from './engine';
import { compactGateInput } from './gate';
import type { GateDecision, GateInput } from './gate';

/** No method throws: a policy that fails gives the strictest answer, under the rule `policy.error`. */
export interface Policy {
  access(input: AccessInput): Decision;
  /** The sensitivities whose values the caller may not see. */
  mask(input: MaskInput): Sensitivity[];
  gate(input: GateInput): GateDecision;
  mayApprove(input: { email: string; committers: readonly string[] }): Decision;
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
  };
}
