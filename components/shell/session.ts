'use client';

import { useQuery } from '@tanstack/react-query';
import { useParams } from 'next/navigation';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import type { Action } from '@/core/policy';

/** Undefined while it loads. */
export function useStatus(): ApiOutputs['studio']['status'] | undefined {
  return useQuery(useTRPC().studio.status.queryOptions()).data;
}

/** The Space in the URL, if there is one. */
export function useCurrentSpace(): string | undefined {
  const { space } = useParams<{ space?: string }>();
  return space && decodeURIComponent(space);
}

/** Whether to offer a control; false while that is not yet known. The server decides again. */
export function useCan(space: string): (action: Action) => boolean {
  const { data } = useQuery(useTRPC().spaces.get.queryOptions({ space }));
  return (action) => data?.can[action] ?? false;
}
