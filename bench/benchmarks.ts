import type { BenchmarkModule } from './benchmark';

/** By the names that `npm run bench` takes. Each is loaded only when it runs. */
export const BENCHMARKS: Record<string, () => Promise<BenchmarkModule>> = {
  crowd: () => import('./crowd'),
  diff: () => import('./diff'),
  duplicates: () => import('./duplicates'),
  policy: () => import('./policy'),
  pages: () => import('./pages'),
  'keyed-read': () => import('./keyed-read'),
  load: () => import('./load'),
  merge: () => import('./merge'),
  migration: () => import('./migration'),
  'start-up': () => import('./start-up'),
};
