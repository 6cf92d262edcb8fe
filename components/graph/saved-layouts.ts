/** What a person has dragged is kept in their browser, for each Space and view. */
import type { Layout, Point, Route } from '@/core/graph';

interface StoredLayout {
  positions: [string, Point][];
  routes: [string, Route][];
}

const PREFIX = 'eom.layout.';

export function loadLayout(key: string): Layout | undefined {
  const text = localStorage.getItem(PREFIX + key);
  if (!text) return undefined;
  const { positions, routes } = JSON.parse(text) as StoredLayout;
  return { positions: new Map(positions), routes: new Map(routes) };
}

export function saveLayout(key: string, { positions, routes }: Layout): void {
  const stored: StoredLayout = { positions: [...positions], routes: [...routes] };
  localStorage.setItem(PREFIX + key, JSON.stringify(stored));
}

export function forgetLayout(key: string): void {
  localStorage.removeItem(PREFIX + key);
}
