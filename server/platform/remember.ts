import { RecentCache } from './cache';

const CAPACITY = 2000;

/**
 * For reads of users, tokens, grants and Spaces, and of no other table. The answer is shared, so
 * never change it. It is never out of date: any write to those tables forgets it, and on
 * PostgreSQL, where others write too, nothing is kept.
 */
export type Remember = <Rows>(key: string, read: () => Promise<Rows>) => Promise<Rows>;

export function rememberDuring(currentLull: (() => object | undefined) | undefined): Remember {
  const caches = new WeakMap<object, RecentCache<unknown>>();
  return <Rows>(key: string, read: () => Promise<Rows>) => {
    const lull = currentLull?.();
    if (!lull) return read();
    if (!caches.has(lull)) caches.set(lull, new RecentCache(CAPACITY));
    return caches.get(lull)!.get(key, read) as Promise<Rows>;
  };
}
