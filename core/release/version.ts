import type { Bump } from '@/core/policy';

export const FIRST_VERSION = '1.0.0';

/** Every release has a version of its own, so one that changes no meaning is a patch. */
export function nextVersion(version: string, bump: Bump): string {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map(Number);
  if (bump === 'major') return `${major + 1}.0.0`;
  return bump === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}
