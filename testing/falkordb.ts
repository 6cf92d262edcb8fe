import { randomBytes } from 'node:crypto';
import { startEmbeddedFalkor } from '@/server/stores';
import type { EmbeddedFalkor } from '@/server/stores';
import { tempFolder } from './cli';

const SHARED = Symbol.for('eom.testing.falkordb');

/** One real server for the whole test process, which ends with it. Never stop or close it. */
export function sharedFalkor(): Promise<EmbeddedFalkor> {
  return (globalThis[SHARED] ??= startEmbeddedFalkor({ folder: tempFolder() }));
}

/** A name for a Space or a graph that no other test uses. */
export function uniqueName(prefix = 'test') {
  return `${prefix}${randomBytes(5).toString('hex')}`;
}
