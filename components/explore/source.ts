import type { ApiOutputs } from '@/components/api';
import { useRouteParam, useUrlState } from '@/components/ui';

export type Item = ApiOutputs['objects']['get'];
export type Shape = ApiOutputs['objects']['describe'];
export type Property = Shape['properties'][number];

/** Whose data a page shows: main's, or a branch's sandbox. */
export interface Source {
  space: string;
  branch?: string;
}

export function useSource(): Source {
  return { space: useRouteParam('space'), branch: useUrlState('branch')[0] || undefined };
}

/** A property may be named `constructor`. */
export function valueOf({ properties }: Item, name: string): unknown {
  return Object.hasOwn(properties, name) ? properties[name] : undefined;
}
