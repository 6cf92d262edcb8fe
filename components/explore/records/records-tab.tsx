import { useQuery } from '@tanstack/react-query';
import { Boxes } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, EmptyState, QueryBoundary, useUrlState } from '@/components/ui';
import { useSource } from '../source';
import { TypeList } from './type-list';
import { TypeRecords } from './type-records';

export function RecordsTab(): ReactNode {
  const source = useSource();
  const [wanted] = useUrlState('type');
  const query = useQuery(useTRPC().objects.counts.queryOptions(source));
  return (
    <QueryBoundary query={query}>
      {(types) => {
        const objects = types.filter(({ kind }) => kind === 'objectType');
        const type =
          wanted || (objects.find(({ count }) => count > 0) ?? objects[0] ?? types[0])?.name;
        if (type === undefined) {
          const action = <Button href={routes.space(source.space)}>Open the schema</Button>;
          return (
            <EmptyState icon={Boxes} title="The schema has no types yet" action={action}>
              Add a type and load a file, and its records appear here.
            </EmptyState>
          );
        }
        return (
          <div className="grid grid-cols-[minmax(0,1fr)] items-start gap-6 md:grid-cols-[14rem_minmax(0,1fr)]">
            <TypeList types={types} chosen={type} />
            <TypeRecords key={`${source.branch} ${type}`} type={type} />
          </div>
        );
      }}
    </QueryBoundary>
  );
}
