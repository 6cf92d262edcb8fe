import { readFileSync } from 'node:fs';
import { loadPolicy } from '@/core/policy';

export const POLICY_WASM = readFileSync(new URL('../policies/policy.wasm', import.meta.url));

/** The committed policy, as the server and the command run it. */
export const policy = await loadPolicy(POLICY_WASM);
