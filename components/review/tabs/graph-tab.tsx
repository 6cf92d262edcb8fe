'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { SchemaGraph } from '@/components/graph';
import { Card, QueryBoundary } from '@/components/ui';
import type { Target } from '../types';

export function GraphTab({ target }: { target: Target }): ReactNode {
  const query = useQuery(useTRPC().proposals.graph.queryOptions(target));
  return (
    <QueryBoundary query={query}>
      {(graph) => (
        <Card flush className="h-[max(28rem,calc(100vh-26rem))]">
          <SchemaGraph graph={graph} space={target.space} subject={`proposal-${target.number}`} />
        </Card>
      )}
    </QueryBoundary>
  );
}
