'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleCheck, X } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, Card, EmptyState, QueryBoundary, Select, useUrlState } from '@/components/ui';
import { DIMENSIONS } from '@/core/health/dimensions';
import { FindingRow } from './finding-row';
import type { Dimension } from './types';

export const FINDINGS_A_PAGE = 25;

interface ListProps {
  space: string;
  dimensions: Dimension[];
  limit: number;
  onMore(): void;
}

function FindingList({ space, dimensions, limit, onMore }: ListProps): ReactNode {
  const can = useQuery(useTRPC().spaces.get.queryOptions({ space })).data?.can;
  const total = dimensions.reduce((sum, { findingCount }) => sum + findingCount, 0);
  if (total === 0) return <EmptyState icon={CircleCheck} title="Nothing to fix here" />;
  const ranked = dimensions.flatMap(({ findings }) => findings).sort((a, b) => b.points - a.points);
  return (
    <>
      <ul aria-label="Findings" className="divide-y">
        {ranked.slice(0, limit).map((finding) => (
          <FindingRow
            key={finding.id}
            space={space}
            finding={finding}
            canEdit={can?.['branch.write'] ?? false}
          />
        ))}
      </ul>
      {total > limit && (
        <Button variant="ghost" className="m-2" onClick={onMore}>
          Show more ({(total - limit).toLocaleString('en')} left)
        </Button>
      )}
    </>
  );
}

export function FindingsTab({ space }: { space: string }): ReactNode {
  const [dimension, setDimension] = useUrlState('dimension');
  const [element, setElement] = useUrlState('type');
  const [limit, setLimit] = useState(FINDINGS_A_PAGE);
  const input = { space, limit, element: element || undefined };
  const query = useQuery(
    useTRPC().health.get.queryOptions(input, { placeholderData: keepPreviousData }),
  );
  const filters = (
    <>
      {element && (
        <Button icon={X} aria-label={`Stop showing only ${element}`} onClick={() => setElement('')}>
          {element}
        </Button>
      )}
      <Select
        aria-label="Dimension"
        value={dimension}
        onChange={(e) => setDimension(e.target.value)}
      >
        <option value="">All dimensions</option>
        {DIMENSIONS.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </Select>
    </>
  );
  return (
    <Card flush title={<h2>By the points they would win</h2>} actions={filters}>
      <QueryBoundary query={query}>
        {(health) => (
          <FindingList
            space={space}
            dimensions={health?.dimensions.filter((d) => !dimension || d.name === dimension) ?? []}
            limit={limit}
            onMore={() => setLimit(limit * 2)}
          />
        )}
      </QueryBoundary>
    </Card>
  );
}
