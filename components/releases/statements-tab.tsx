'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { QueryBoundary, useUrlState } from '@/components/ui';
import { Plan } from './plan';
import { VersionSelect } from './version-select';

export function StatementsTab({
  space,
  versions,
}: {
  space: string;
  versions: string[];
}): ReactNode {
  const [version, setVersion] = useUrlState('version', versions[0]);
  const query = useQuery(
    useTRPC().releases.plan.queryOptions({ space, version }, { staleTime: 'static' }),
  );
  return (
    <div className="space-y-4">
      <VersionSelect label="Version" versions={versions} value={version} onChange={setVersion} />
      <QueryBoundary query={query}>{(plan) => <Plan plan={plan} />}</QueryBoundary>
    </div>
  );
}
