import { useQuery } from '@tanstack/react-query';
import { useTRPC } from '@/components/api';
import type { Target, Thread } from '../types';

const NONE: Thread[] = [];

export function useThreads(target: Target): Thread[] {
  return useQuery(useTRPC().threads.list.queryOptions(target)).data ?? NONE;
}
