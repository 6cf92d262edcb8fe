import { readFileSync } from 'node:fs';
import { loadPolicy } from '@/core/policy';
import type { Policy } from '@/core/policy';

/** The policy that ships with the command. `dist/` lies as deep as this file, so one path serves both. */
export function loadShippedPolicy(): Promise<Policy> {
  return loadPolicy(readFileSync(new URL('../policies/policy.wasm', import.meta.url)));
}
