import { readFile } from 'node:fs/promises';
import { loadPolicy } from '@/core/policy';
import type { Policy } from '@/core/policy';

/** The policy that ships with the command. `dist/` lies as deep as this file, so one path serves both. */
export async function loadShippedPolicy(): Promise<Policy> {
  return loadPolicy(await readFile(new URL('../policies/policy.wasm', import.meta.url)));
}
