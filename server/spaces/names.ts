import { spaceNameFault } from '@/core/repository';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { spaceNameKey } from '@/server/policy';

/** Held while a name or store key is chosen and taken. */
export const SPACE_NAMES_LOCK = 'space names';

export async function requireFreeName(
  studio: Studio,
  given: string,
  ownId?: string,
): Promise<{ name: string; nameKey: string }> {
  const name = given.trim().normalize('NFC');
  const fault = spaceNameFault(name);
  if (fault) throw new StudioError('BAD_REQUEST', fault);
  const nameKey = spaceNameKey(name);
  const holder = await studio.db.space.findUnique({ where: { nameKey } });
  if (holder && holder.id !== ownId) {
    throw new StudioError('CONFLICT', `The name \`${name}\` is taken. Choose another.`);
  }
  return { name, nameKey };
}
