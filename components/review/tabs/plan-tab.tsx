'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Plan } from '@/components/releases/plan';
import { EmptyState, QueryBoundary } from '@/components/ui';
import type { Target } from '../types';

export function PlanTab({ target }: { target: Target }): ReactNode {
  const query = useQuery(useTRPC().proposals.plan.queryOptions(target));
  return (
    <QueryBoundary query={query}>
      {(plan) =>
        plan ? (
          <Plan plan={plan} />
        ) : (
          <EmptyState title="There is no plan yet">
            Fix the errors or conflicts that the checks list.
          </EmptyState>
        )
      }
    </QueryBoundary>
  );
}
