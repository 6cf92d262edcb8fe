import { useState } from 'react';
import type { Target } from '../types';

function stored(key: string): Set<string> {
  try {
    return new Set(JSON.parse(localStorage.getItem(key) ?? '[]') as string[]);
  } catch {
    return new Set();
  }
}

/** Kept in this browser, by fingerprint: an edit that changes is no longer viewed. */
export function useViewed({ space, number }: Target): [Set<string>, (fingerprint: string) => void] {
  const key = `eom.viewed.${space}.${number}`;
  const [viewed, setViewed] = useState(() => stored(key));
  function toggle(fingerprint: string): void {
    const next = new Set(viewed);
    if (!next.delete(fingerprint)) next.add(fingerprint);
    setViewed(next);
    localStorage.setItem(key, JSON.stringify([...next]));
  }
  return [viewed, toggle];
}
