import type { Notification, Space } from '@/server/db';

export function pathOf({ path, space }: Pick<Notification, 'path'> & { space: Space }): string {
  return `/s/${encodeURIComponent(space.name)}${path}`;
}
